// Lit shapes in Qt Quick 3D, with four samples. It keeps its third frame in the file that -picture= names.
import QtQuick
import QtQuick.Window
import QtQuick3D

Window {
    property string picture: Qt.application.arguments.find(word => word.startsWith("-picture=")).slice(9)
    property int frames: 0

    width: 640
    height: 480
    visible: true
    onFrameSwapped: {
        if (++frames == 3) {
            view.grabToImage(frame => { frame.saveToFile(picture); Qt.quit(); });
        }
        view.update();
    }

    View3D {
        id: view
        anchors.fill: parent
        environment: SceneEnvironment {
            backgroundMode: SceneEnvironment.Color
            clearColor: "#203040"
            antialiasingMode: SceneEnvironment.MSAA
            antialiasingQuality: SceneEnvironment.High
        }

        PerspectiveCamera { z: 350 }
        DirectionalLight { eulerRotation: Qt.vector3d(-30, -30, 0) }
        Repeater3D {
            model: ["#Cube", "#Sphere", "#Cone"]
            Model {
                source: modelData
                x: 150 * (index - 1)
                eulerRotation: Qt.vector3d(25, 35, 10)
                materials: PrincipledMaterial { baseColor: Qt.hsla(index / 3, 0.7, 0.5, 1); roughness: 0.3 }
            }
        }
    }
}
