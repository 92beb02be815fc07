#include "wire.h"

enum { CHANNELS = 4 };

static const xcb_visualtype_t *find_visual(const xcb_setup_t *setup, int depth, xcb_visualid_t id) {
    const xcb_visualtype_t *stand_in = NULL;
    for (xcb_screen_iterator_t screen = xcb_setup_roots_iterator(setup); screen.rem; xcb_screen_next(&screen)) {
        for (xcb_depth_iterator_t each = xcb_screen_allowed_depths_iterator(screen.data); each.rem;
             xcb_depth_next(&each)) {
            const xcb_visualtype_t *visuals = xcb_depth_visuals(each.data);
            for (int i = 0; each.data->depth == depth && i < each.data->visuals_len; i++) {
                if (visuals[i].visual_id == id)
                    return &visuals[i];
                if (!stand_in && visuals[i]._class == XCB_VISUAL_CLASS_TRUE_COLOR)
                    stand_in = &visuals[i];
            }
        }
    }
    return stand_in;
}

bool wire_describe(Wire *wire, xcb_connection_t *x, int depth, xcb_visualid_t id) {
    const xcb_setup_t *setup = xcb_get_setup(x);
    const xcb_visualtype_t *visual = find_visual(setup, depth, id);
    if (!visual || visual->_class < XCB_VISUAL_CLASS_TRUE_COLOR)
        return false;
    uint32_t colors = visual->blue_mask | visual->green_mask | visual->red_mask;
    for (xcb_format_iterator_t format = xcb_setup_pixmap_formats_iterator(setup); format.rem;
         xcb_format_next(&format)) {
        if (format.data->depth == depth && format.data->bits_per_pixel % 8 == 0) {
            *wire = (Wire){
                depth,
                format.data->bits_per_pixel / 8,
                format.data->scanline_pad / 8,
                setup->image_byte_order == XCB_IMAGE_ORDER_MSB_FIRST,
                {visual->blue_mask, visual->green_mask, visual->red_mask, (UINT32_MAX >> (32 - depth)) & ~colors}};
            return true;
        }
    }
    return false;
}

bool wire_is_native(const Wire *wire) {
    return wire->pixel_bytes == CHANNELS && !wire->high_byte_first && wire->masks[0] == 0xFF &&
           wire->masks[1] == 0xFF00 && wire->masks[2] == 0xFF0000;
}

size_t wire_row_bytes(const Wire *wire, int width) {
    return ((size_t)width * wire->pixel_bytes + wire->row_alignment - 1) / wire->row_alignment * wire->row_alignment;
}

static int shift_of(uint32_t mask) {
    return mask ? __builtin_ctz(mask) : 0;
}

static int byte_shift(const Wire *wire, int byte) {
    return 8 * (wire->high_byte_first ? wire->pixel_bytes - 1 - byte : byte);
}

static uint32_t narrow(uint32_t mask, uint8_t value) {
    return ((mask >> shift_of(mask)) * value + 127) / 255 << shift_of(mask);
}

void wire_encode(const Wire *wire, const uint8_t *ours, uint8_t *theirs, int width) {
    const Wire own = *wire;
    for (int x = 0; x < width; x++, ours += CHANNELS) {
        uint32_t pixel = 0;
        for (int c = 0; c < CHANNELS; c++)
            pixel |= narrow(own.masks[c], ours[c]);
        for (int byte = 0; byte < own.pixel_bytes; byte++)
            *theirs++ = (uint8_t)(pixel >> byte_shift(&own, byte));
    }
}

void wire_decode(const Wire *wire, const uint8_t *theirs, uint8_t *ours, int width) {
    const Wire own = *wire;
    for (int x = 0; x < width; x++, ours += CHANNELS) {
        uint32_t pixel = 0;
        for (int byte = 0; byte < own.pixel_bytes; byte++)
            pixel |= (uint32_t)*theirs++ << byte_shift(&own, byte);
        for (int c = 0; c < CHANNELS; c++) {
            uint32_t mask = own.masks[c], most = mask >> shift_of(mask);
            if ((pixel & mask) != narrow(mask, ours[c]))
                ours[c] = (uint8_t)((((pixel & mask) >> shift_of(mask)) * 255 + most / 2) / most);
        }
    }
}
