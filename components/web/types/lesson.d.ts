// A guided lesson, as components/lessons/script.py sends it to the player.

/** A piece of a text. A `term` is being defined; `targets` are what the words point at, each as "view/element". */
export interface Phrase {
  text: string;
  term?: boolean;
  targets?: string[];
}

export interface LessonQuestion {
  ask: Phrase[];
  answer: string | number;
  /** Null if the answer is a number. */
  choices: string[] | null;
  because: Phrase[];
  wrong: [answer: string, reason: Phrase[]][];
  /** The reply to a wrong number that `wrong` does not list. */
  hint: Phrase[];
  /** The step that is shown once the answer is known. */
  step: number;
}

export interface LessonScript {
  title: string;
  paragraphs: { step: number; heading: string; text: Phrase[]; question?: LessonQuestion }[];
}

/** `mistake` is the latest wrong answer. A question with no `outcome` is open. */
export interface Attempt {
  outcome?: "right" | "corrected" | "shown";
  mistake?: string;
}

export interface Progress {
  place: number;
  attempts: Attempt[];
}

/** A rounded rectangle about the centre x, y, turned by `degrees`. */
export interface Ring {
  x: number;
  y: number;
  width: number;
  height: number;
  corner: number;
  degrees?: number;
}
