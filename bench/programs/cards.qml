// Cards that turn and fade, with gradients, round corners and text. With -picture=FILE, it keeps its first frame there.
import QtQuick 2.15
import QtQuick.Window 2.15

Window {
    id: window
    property string picture: (Qt.application.arguments.find(word => word.startsWith("-picture=")) || "").slice(9)
    property int frames: 0
    property real start: 0

    width: 800
    height: 600
    visible: true
    onFrameSwapped: {
        start = start || Date.now();
        if (picture) {
            scene.grabToImage(frame => { frame.saveToFile(picture); Qt.quit(); });
        } else if (Date.now() - start < 10000) {
            frames++;
        } else {
            console.log("frames a second: " + frames / 10);
            Qt.quit();
        }
    }

    Rectangle {
        id: scene
        anchors.fill: parent
        color: "#203040"

        Repeater {
            model: 48

            Rectangle {
                x: index % 8 * 96
                y: Math.floor(index / 8) * 96
                width: 140
                height: 100
                radius: 14
                antialiasing: true
                rotation: 7 * index + window.frames
                opacity: 0.7 + 0.25 * Math.sin(index + window.frames / 30)
                gradient: Gradient {
                    GradientStop { position: 0; color: Qt.hsla(index / 48, 0.7, 0.6, 1) }
                    GradientStop { position: 1; color: "white" }
                }

                Text { anchors.centerIn: parent; text: "Card " + index; font.pixelSize: 22 }
            }
        }
    }
}
