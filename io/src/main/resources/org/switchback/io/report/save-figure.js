// Saves a plot as it stands, on white and with no need of the page's style sheet.

const KEPT_STYLES = (
  "fill stroke stroke-width stroke-dasharray stroke-linejoin stroke-linecap opacity " +
  "font-size font-weight text-anchor paint-order"
).split(" ");
/** Pixels of a PNG for each of the screen. */
const PNG_SCALE = 3;

function standalone(plot) {
  const [width, height] = [plot.clientWidth, plot.clientHeight];
  const copy = plot.cloneNode(true);
  const copies = copy.querySelectorAll("*");
  plot.classList.add("paper");
  plot.querySelectorAll("*").forEach((original, i) => {
    if (!original.matches("path, line, text, [style]")) return;
    const style = getComputedStyle(original);
    copies[i].removeAttribute("style");
    for (const name of KEPT_STYLES) copies[i].setAttribute(name, style.getPropertyValue(name));
  });
  plot.classList.remove("paper");
  copy.querySelectorAll(".passing").forEach((mark) => mark.remove());
  const frame = { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": "Helvetica, Arial, sans-serif" };
  const figure = svg("svg", frame, svg("rect", { width, height, fill: "white" }), [...copy.children]);
  return new XMLSerializer().serializeToString(figure);
}

function saveSvg(plot, name) {
  saveFile(new Blob([standalone(plot)], { type: "image/svg+xml" }), `${name}.svg`);
}

async function savePng(plot, name) {
  const picture = html("img", { src: `data:image/svg+xml,${encodeURIComponent(standalone(plot))}` });
  await picture.decode();
  const canvas = html("canvas", { width: PNG_SCALE * plot.clientWidth, height: PNG_SCALE * plot.clientHeight });
  canvas.getContext("2d").drawImage(picture, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((blob) => saveFile(blob, `${name}.png`));
}
