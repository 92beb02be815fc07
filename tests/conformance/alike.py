#!/usr/bin/python3
"""alike.py NAME OURS THEIRS: fails unless 99% of two pictures' pixels are within 8/255, and they show something."""
import sys

from PIL import Image, ImageChops

name, ours, theirs = sys.argv[1], *(Image.open(file).convert("RGB") for file in sys.argv[2:])
red, green, blue = ImageChops.difference(ours, theirs).split()
share = sum(ImageChops.lighter(ImageChops.lighter(red, green), blue).histogram()[:9]) / (ours.width * ours.height)
colours = len(ours.getcolors(1 << 24))
print(f"{name}: {share:.2%} of the pixels are within 8/255, in {colours} colours")
sys.exit(ours.size != theirs.size or share < 0.99 or colours < 8)
