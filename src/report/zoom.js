// Buttons that scale a drawing within its box.
import { button, reveal } from "./dom.js";

const [LEAST_SCALE, MOST_SCALE, MOST_FITTED_SCALE, ZOOM_STEP] = [0.002, 4, 1.6, 1.25];

/** `focus` gives the element to keep in view. */
export function zoomer(box, picture, focus) {
  const { width, height } = picture.viewBox.baseVal;
  const fitting = () => {
    const room = Number.parseFloat(getComputedStyle(box).maxHeight);
    return Math.min(MOST_FITTED_SCALE, (box.clientWidth - 2) / width, (room - 2) / height);
  };
  const zoom = (scale) => {
    const wanted = width * Math.max(LEAST_SCALE, Math.min(MOST_SCALE, scale));
    picture.classList.add("zoomed");
    picture.style.setProperty("--zoomed", `${wanted}px`);
    reveal(box, focus());
  };
  const by = (factor) => () => zoom((picture.getBoundingClientRect().width / width) * factor);
  const tools = [
    button({ "aria-label": "Zoom out" }, by(1 / ZOOM_STEP), "−"),
    button({ "aria-label": "Zoom in" }, by(ZOOM_STEP), "+"),
    button({}, () => zoom(fitting()), "Fit"),
  ];
  return { tools, zoom, fitting };
}
