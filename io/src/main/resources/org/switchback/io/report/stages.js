// Two ways to draw balls and sticks. Each has draw(scene), frame(radius), turn(degrees, axis) and zoom(factor).
// A scene is {balls: [{x, y, z, radius, colour, bonds, orders}], stickRadius}, in units of the typical bond length.

// 3Dmol.js sets its clipping planes and least camera distance for structures in Å.
const WEBGL_SCALE = 3;

function webglStage(element) {
  const viewer = $3Dmol.createViewer(element, { backgroundAlpha: 0, disableFog: true });
  const model = viewer.addModel();
  viewer.rotate(data.dimension === 3 ? 20 : 0, "x");
  return {
    name: "3Dmol.js",
    draw({ balls, stickRadius }) {
      model.removeAtoms(model.selectedAtoms({}));
      model.addAtoms(
        balls.map((ball) => ({
          x: WEBGL_SCALE * ball.x,
          y: WEBGL_SCALE * ball.y,
          z: WEBGL_SCALE * ball.z,
          elem: ball.element,
          bonds: ball.bonds,
          bondOrder: ball.orders,
          style: {
            sphere: { radius: WEBGL_SCALE * ball.radius, color: ball.colour },
            stick: { radius: WEBGL_SCALE * stickRadius, color: STICK_COLOUR },
          },
        })),
      );
      viewer.render();
    },
    frame(radius) {
      // The view is the centre, the camera's advance from z = 150, and a rotation; the field of view is 20°.
      const aspect = Math.min(1, element.clientWidth / element.clientHeight);
      const distance = (WEBGL_SCALE * radius) / (aspect * Math.sin(Math.PI / 18));
      viewer.setSlab(-2 * WEBGL_SCALE * radius, 2 * WEBGL_SCALE * radius);
      viewer.setView([0, 0, 0, 150 - distance, ...viewer.getView().slice(4, 8)]);
    },
    turn: (degrees, axis) => viewer.rotate(degrees, `v${axis}`),
    zoom: (factor) => viewer.zoom(factor),
  };
}

/** For a browser without WebGL, or a build without 3Dmol.js: shaded discs, painted from back to front. */
function canvasStage(element) {
  const canvas = element.appendChild(html("canvas"));
  const pen = canvas.getContext("2d");
  let rotation = new DOMMatrix().rotateAxisAngle(1, 0, 0, data.dimension === 3 ? 20 : 0);
  let scene = { balls: [] };
  let extent = 1;

  function paintStick(from, to, order, scale) {
    // It starts on the surface of the farther ball, which has been painted already.
    const share = from.radius / Math.hypot(to.x - from.x, to.y - from.y, to.z - from.z);
    const [dx, dy, lines] = [to.x - from.x, to.y - from.y, Math.ceil(order)];
    pen.lineWidth = (2 * scale * scene.stickRadius) / (order === 1 ? 1 : 1.8);
    pen.setLineDash(order < 1 ? [pen.lineWidth / 2, 2 * pen.lineWidth] : []);
    pen.beginPath();
    for (let line = 0; line < lines; line++) {
      const offset = ((2 * line + 1 - lines) * scene.stickRadius) / (Math.hypot(dx, dy) || 1);
      pen.moveTo(scale * (from.x + share * dx - offset * dy), -scale * (from.y + share * dy + offset * dx));
      pen.lineTo(scale * (to.x - offset * dy), -scale * (to.y + offset * dx));
    }
    pen.stroke();
  }

  function paintBall({ x, y, radius, colour }, scale) {
    const [left, top, reach] = [scale * x, -scale * y, scale * radius];
    const light = pen.createRadialGradient(left - reach / 3, top - reach / 3, 0, left, top, reach);
    light.addColorStop(0, "#fff9");
    light.addColorStop(0.55, "#fff0");
    light.addColorStop(1, "#0004");
    pen.beginPath();
    pen.arc(left, top, reach, 0, 2 * Math.PI);
    for (const paint of [colour, light]) {
      pen.fillStyle = paint;
      pen.fill();
    }
  }

  function paint() {
    canvas.width = element.clientWidth * devicePixelRatio;
    canvas.height = element.clientHeight * devicePixelRatio;
    const scale = Math.min(canvas.width, canvas.height) / (2 * extent);
    pen.translate(canvas.width / 2, canvas.height / 2);
    Object.assign(pen, { strokeStyle: STICK_COLOUR, lineCap: "round" });
    const turned = scene.balls.map((ball) => ({ ...ball, ...rotation.transformPoint(ball).toJSON() }));
    for (const ball of [...turned].sort((first, second) => first.z - second.z)) {
      ball.bonds.forEach((other, i) => turned[other].painted && paintStick(turned[other], ball, ball.orders[i], scale));
      paintBall(ball, scale);
      ball.painted = true;
    }
  }

  const stage = {
    name: "canvas",
    draw(next) {
      scene = next;
      paint();
    },
    frame(radius) {
      extent = radius;
      paint();
    },
    turn(degrees, axis) {
      rotation = new DOMMatrix().rotateAxisAngle(+(axis === "x"), +(axis === "y"), 0, degrees).multiply(rotation);
      paint();
    },
    zoom: (factor) => stage.frame(extent / factor),
  };
  canvas.addEventListener("pointerdown", (event) => canvas.setPointerCapture(event.pointerId));
  canvas.addEventListener("pointermove", (event) => {
    if (!event.buttons) return;
    stage.turn(event.movementX / 2, "y");
    stage.turn(event.movementY / 2, "x");
  });
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    stage.zoom(event.deltaY < 0 ? 1.1 : 1 / 1.1);
  });
  whenResized(element, paint);
  return stage;
}

function createStage(element) {
  const hasWebgl = () => html("canvas").getContext("webgl2") ?? html("canvas").getContext("webgl");
  return window.$3Dmol && hasWebgl() ? webglStage(element) : canvasStage(element);
}
