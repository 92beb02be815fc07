"""Python's libraries for OpenGL 3.3. timing.py gives the arguments."""
import re
from typing import Any

import numpy as np
from timing import IS_HEADLESS, Scene, current_renderer, main

WIDTH, HEIGHT = 800, 600


def in_pyvista(plotter: Any) -> Scene:
    def render() -> Any:
        plotter.render()
        return plotter.screenshot()

    def renderer() -> str:
        return str(re.findall(r"renderer string: *(.*)", plotter.render_window.ReportCapabilities())[0])

    plotter.show(auto_close=False)
    return Scene(lambda: plotter.camera.Azimuth(2), render, renderer)


def mesh() -> Scene:
    import pyvista

    surface = pyvista.ParametricRandomHills(u_res=708, v_res=708, random_seed=1)
    plotter = pyvista.Plotter(off_screen=True, window_size=(WIDTH, HEIGHT))
    plotter.add_mesh(surface, scalars=surface.points[:, 2], smooth_shading=True, specular=0.5)
    return in_pyvista(plotter)


def volume() -> Scene:
    import pyvista

    plotter = pyvista.Plotter(off_screen=True, window_size=(WIDTH, HEIGHT))
    plotter.add_volume(pyvista.Wavelet(extent=(-48, 47) * 3), opacity="sigmoid", mapper="gpu")
    return in_pyvista(plotter)


def moved(x: float, y: float, z: float, tilt: float = 0) -> Any:
    cosine, sine = np.cos(tilt), np.sin(tilt)
    return np.array([[1, 0, 0, x], [0, cosine, -sine, y], [0, sine, cosine, z], [0, 0, 0, 1]])


def shadows() -> Scene:
    import pyglet

    # pyrender imports its viewer, which would otherwise load the X libraries.
    pyglet.options["headless"] = IS_HEADLESS
    import pyrender
    import trimesh

    scene = pyrender.Scene(ambient_light=(0.1, 0.1, 0.1))
    scene.add(pyrender.Mesh.from_trimesh(trimesh.creation.box((8, 8, 0.1)), smooth=False), pose=moved(0, 0, -0.8))
    for i in range(9):
        paint = pyrender.MetallicRoughnessMaterial(baseColorFactor=(i / 9, 0.5, 1 - i / 9, 1), metallicFactor=0.2)
        ball = pyrender.Mesh.from_trimesh(trimesh.creation.icosphere(4, 0.6), material=paint)
        scene.add(ball, pose=moved(i % 3 * 1.6 - 1.6, i // 3 * 1.6 - 1.6, 0))
    scene.add(pyrender.PerspectiveCamera(0.8), pose=moved(0, -6, 5, 0.9))
    scene.add(pyrender.SpotLight(intensity=60, outerConeAngle=0.7), pose=moved(1, -3, 5, 0.5))
    sun = scene.add(pyrender.DirectionalLight(intensity=2), pose=moved(0, 0, 5, -0.5))
    tilts = iter(np.sin(np.arange(1e6) / 20) / 4 - 0.5)
    renderer = pyrender.OffscreenRenderer(WIDTH, HEIGHT)
    flags = pyrender.RenderFlags.SHADOWS_DIRECTIONAL | pyrender.RenderFlags.SHADOWS_SPOT

    def name() -> str:
        renderer._platform.make_current()
        return current_renderer()

    return Scene(
        lambda: scene.set_pose(sun, moved(0, 0, 5, next(tilts))), lambda: renderer.render(scene, flags)[0], name
    )


def instances() -> Scene:
    import moderngl

    gl = moderngl.create_context(standalone=True, **({"backend": "egl"} if IS_HEADLESS else {}))
    program = gl.program(
        vertex_shader="""#version 330
            in vec2 corner; in vec3 place; out vec3 at;
            void main() {
                at = vec3(corner, gl_InstanceID % 3);
                gl_Position = vec4(place.xy + corner * place.z, 0, 2) * 2.0 - 1.0;
            }""",
        fragment_shader="""#version 330
            uniform sampler2DArray tiles; in vec3 at; out vec4 color;
            void main() { color = vec4(texture(tiles, at).rgb, smoothstep(0.5, 0.3, distance(at.xy, vec2(0.5)))); }""",
    )
    random = np.random.default_rng(1)
    gl.texture_array((4, 4, 3), 4, random.bytes(192)).use()
    corners = gl.buffer(np.array([0, 0, 1, 0, 0, 1, 1, 1], "f4"))
    places = gl.buffer((random.random((2000, 3)) * (4, 4, 0.3) - (1.1, 1.1, 0)).astype("f4"))
    sprites = gl.vertex_array(program, [(corners, "2f", "corner"), (places, "3f/i", "place")])
    frame = gl.simple_framebuffer((WIDTH, HEIGHT))
    frame.use()
    gl.enable(gl.BLEND)

    def render() -> Any:
        frame.clear(0.1, 0.1, 0.2)
        sprites.render(gl.TRIANGLE_STRIP, instances=2000)
        return np.frombuffer(frame.read(), np.uint8).reshape(HEIGHT, WIDTH, 3)

    return Scene(lambda: None, render, lambda: str(gl.info["GL_RENDERER"]))


def shapes() -> Scene:
    import pyglet

    pyglet.options["headless"] = IS_HEADLESS
    window = pyglet.window.Window(WIDTH, HEIGHT)
    batch = pyglet.graphics.Batch()
    checks = pyglet.image.CheckerImagePattern((250, 200, 0, 255), (0, 90, 200, 160)).create_image(200, 200)
    parts = [
        pyglet.shapes.Star(80 * i, 60 * i, 90, 30, 5, color=(25 * i, 200, 90, 180), batch=batch) for i in range(10)
    ]
    parts += [
        pyglet.sprite.Sprite(checks, 450, 50, batch=batch),
        pyglet.shapes.Arc(200, 400, 120, thickness=9, batch=batch),
    ]

    def render() -> Any:
        window.clear()
        batch.draw()
        frame = pyglet.image.get_buffer_manager().get_color_buffer().get_image_data()
        return np.frombuffer(frame.get_bytes("RGBA"), np.uint8).reshape(HEIGHT, WIDTH, 4)

    return Scene(lambda: parts, render, pyglet.gl.gl_info.get_renderer)


main({"mesh": mesh, "volume": volume, "shadows": shadows, "instances": instances, "shapes": shapes})
