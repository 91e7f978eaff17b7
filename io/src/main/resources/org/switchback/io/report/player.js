// Plays a saddle's rearrangement back and forth, with its energy along the way.

const SWEEP_SECONDS = 2.2;
const REST_SECONDS = 0.5;
// How long a descent may compute before the page gets a turn.
const SLICE_MILLISECONDS = 25;

/** Calls `show(coordinates, isPastSaddle)` for each frame, and `loaded(frames)` whenever there is a new path. */
function createPlayer(show, loaded) {
  const [button, scrub, plot, note] = ["play", "scrub", "path-energy", "path-note"].map(byId);
  let saddle = null;
  let path = null;
  let position = 0.5;
  let direction = 1;
  let animation = null;
  let cursor = null;
  let work = null;
  let wantsMotion = !matchMedia("(prefers-reduced-motion: reduce)").matches;

  function seek(next) {
    position = next;
    scrub.value = next;
    const place = next * (path.frames.length - 1);
    const index = Math.min(path.frames.length - 2, Math.floor(place));
    const [before, after] = path.frames.slice(index, index + 2);
    const mix = (first, second) => first + (place - index) * (second - first);
    show(before.x.map((value, i) => mix(value, after.x[i])), place > path.saddleFrame);
    cursor?.(place, mix(before.energy, after.energy));
  }

  function drawEnergy() {
    plot.replaceChildren();
    cursor = null;
    if (path?.frames[0].energy === undefined) return;
    const energies = path.frames.map((frame) => frame.energy);
    const x = linear(0, energies.length - 1, 8, plot.clientWidth - 8);
    const y = linear(Math.min(...energies), Math.max(...energies) + 1e-9, 42, 6);
    const curve = pathThrough(energies.map((energy, frame) => [x(frame), y(energy)]));
    const dot = svg("circle", { class: "dot saddle", r: 4.5 });
    plot.append(
      svg("path", { class: "area saddle", d: `${curve}V48H8z` }),
      svg("path", { class: "line saddle", d: curve }),
      dot,
    );
    cursor = (place, energy) => filled(dot, { cx: x(place), cy: y(energy) }, []);
    seek(position);
  }

  function setPlaying(playing) {
    cancelAnimationFrame(animation);
    animation = null;
    button.textContent = playing ? "Pause" : "Play";
    let last = null;
    let restUntil = 0;
    const tick = (now) => {
      // Drawing a large cluster would starve the descent that is being computed.
      if (now >= restUntil && !work) {
        const seconds = Math.min(0.2, (now - (last ?? now)) / 1000);
        seek(clamp(position + (direction * seconds) / SWEEP_SECONDS, 0, 1));
        if (position === (direction > 0 ? 1 : 0)) [direction, restUntil] = [-direction, now + 1000 * REST_SECONDS];
      }
      last = now;
      animation = requestAnimationFrame(tick);
    };
    if (playing) animation = requestAnimationFrame(tick);
  }

  function load(next, state, text) {
    path = next;
    position = path.saddleFrame / (path.frames.length - 1);
    note.textContent = text;
    byId("player").dataset.path = state;
    loaded(path.frames);
    drawEnergy();
    seek(position);
  }

  function compute(task) {
    if (task !== work) return;
    const deadline = performance.now() + SLICE_MILLISECONDS;
    let result = work.next();
    while (!result.done && performance.now() < deadline) result = work.next();
    if (result.done) work = null;
    const ends = `minimum ${saddle.a.id} to ${saddle.fragments ? "fragments" : `minimum ${saddle.b.id}`}`;
    if (!result.done) {
      if (!path) load(swingOf(saddle), "pending", "Following the descent on both sides…");
      setTimeout(() => compute(task));
    } else if (!result.value) {
      load(
        swingOf(saddle),
        "mode",
        "This is only the unstable mode: the page stores full paths for the main saddles alone.",
      );
    } else if (result.value.arrived) {
      load(result.value, "descent", `From ${ends}, along the descent paths.`);
    } else {
      load(
        result.value,
        "strayed",
        `A delicate path: the catalogue has it from ${ends}, but followed here it ends elsewhere.`,
      );
    }
  }

  button.addEventListener("click", () => setPlaying((wantsMotion = animation === null)));
  scrub.addEventListener("input", () => {
    setPlaying(false);
    seek(Number(scrub.value));
  });
  whenResized(plot.parentNode, drawEnergy);

  return {
    /** Starts on a saddle, or stops if given null. */
    open(next) {
      [saddle, path, direction] = [next, null, 1];
      byId("player").hidden = !saddle;
      work = saddle && rearrangementOf(saddle);
      if (work) compute(work);
      setPlaying(Boolean(saddle) && wantsMotion);
    },
  };
}
