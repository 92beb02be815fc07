// Times a page's frames, and sends its picture and its figures to the server that it came from.
const query = new URLSearchParams(location.search);

function fail(message) {
  fetch("/failure", { method: "POST", body: String(message) });
}

addEventListener("error", (event) => fail(event.message));
addEventListener("unhandledrejection", (event) => fail(event.reason));

// draw(n) draws frame n. Reading a pixel waits until it is done.
async function framesPerSecond(gl, draw, seconds) {
  const start = performance.now();
  let frames = 0;
  while (performance.now() - start < 1000 * seconds) {
    draw(++frames);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  }
  return (1000 * frames) / (performance.now() - start || 1);
}

export async function report(gl, draw) {
  draw(0);
  const picture = gl.canvas.toDataURL();
  await framesPerSecond(gl, draw, Number(query.get("warm-up")));
  const rate = await framesPerSecond(gl, draw, Number(query.get("seconds")));
  if (gl.isContextLost()) {
    return fail("the context is lost");
  }
  const renderer = gl.getParameter(gl.getExtension("WEBGL_debug_renderer_info").UNMASKED_RENDERER_WEBGL);
  fetch("/result", { method: "POST", body: JSON.stringify({ picture, rate, renderer, error: gl.getError() }) });
}
