"""kivy_scene.py PICTURE: a few widgets."""
import os
import sys

from kivy.app import runTouchApp
from kivy.clock import Clock
from kivy.lang import Builder

root = Builder.load_string(
    """
GridLayout:
    cols: 2
    Button:
        text: "Kivy"
    Slider:
        value: 40
    Switch:
        active: True
    Widget:
        canvas:
            Color:
                rgba: 1, 0.5, 0, 0.7
            Ellipse:
                pos: self.pos
                size: self.size
"""
)


def finish(_):
    root.export_to_png(sys.argv[1])
    os._exit(0)


Clock.schedule_once(finish, 2)
runTouchApp(root)
