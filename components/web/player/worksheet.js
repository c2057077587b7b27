// Lays out a run's questions for paper, each with a still picture, and lists their answers in a key.
import { el } from "../shared/dom.js";
import { loadLibrary } from "../shared/libraries.js";
import { required } from "../shared/required.js";
import { unpack } from "../shared/unpack.js";
import { rightAnswers } from "./answers.js";
import { adviceOn, givenList } from "./question-card.js";
import { Still } from "./still.js";
import { Timeline } from "./timeline.js";

/** @import { Palette } from "../shared/palette.js" */
/** @import { PlayerContext } from "../types/player.js" */
/** @import { Question, Scene } from "../types/run.js" */
/** @import { PlayerData } from "../types/server.js" */

/**
 * @param {HTMLElement} sheet
 * @param {HTMLElement} key
 * @param {string} packed
 * @param {Palette} palette
 */
export async function fillWorksheet(sheet, key, packed, palette) {
  /** @type {Scene} */
  const scene = await unpack(packed);
  const context = /** @type {PlayerContext} */ ({ palette, vis: await loadLibrary("vis", {}) });
  const timeline = new Timeline(scene.steps);
  for (const [index, step] of scene.steps.entries()) {
    for (const question of step.questions ?? []) {
      timeline.seek(index - 1);
      timeline.question = question;
      const still = pictureOf(scene, timeline, context);
      const answers = rightAnswers(question, new Map(required(still.views[0].targets?.(), "the picture's targets")));
      sheet.append(task(sheet.children.length + 1, question, still.element, answers.length));
      key.append(el("li", {}, el("b", {}, `${answers.join(" or ")}. `), question.working));
    }
  }
}

/**
 * The open question's first view, as the player shows it.
 * @param {Scene} scene
 * @param {Timeline} timeline
 * @param {PlayerContext} context
 */
function pictureOf(scene, timeline, context) {
  const [name] = required(timeline.question?.show, "the question's views");
  const spec = required(
    scene.views.find((view) => view.name === name),
    `the view ${name}`,
  );
  const { step, marks } = timeline.frame(spec.name);
  const steps = [{ ...step, keep: {}, flash: { [spec.name]: Object.fromEntries(marks) } }];
  const still = new Still(
    { ...scene, views: [{ ...spec, slot: "main" }], steps },
    /** @type {PlayerData} */ ({}),
    context,
  );
  // Otherwise the wheel would zoom the picture under the pointer, and not scroll the page.
  still.element.inert = true;
  return still;
}

/**
 * @param {number} place
 * @param {Question} question
 * @param {HTMLElement} picture
 * @param {number} rightCount
 */
function task(place, question, picture, rightCount) {
  const choices = question.kind === "choice" ? question.choices.map((choice) => el("p", {}, `☐ ${choice}`)) : [];
  return el(
    "section.bw-task",
    {},
    el("h2", {}, `${place}. ${question.prompt}`),
    picture,
    el(
      "div.bw-below",
      {},
      el("div", {}, givenList(question), adviceOn(question, rightCount)),
      el("div.bw-blank", {}, el("span.bw-muted", {}, "Answer and working"), choices),
    ),
  );
}
