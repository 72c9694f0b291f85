// What the bare commas of a list may be. A clump is values joined by commas without spaces, as in `1,2,3`
// or `1,200`. Its commas may separate values, group the digits of one number, or mark its decimals.

/** The digits before the first separator of a number, as in `$12,000`. */
export const FIRST_GROUP = /^\D{0,4}[1-9]\d{0,2}$/;
const LATER_GROUP = /^\d{3}(?:\.\d*)?\D{0,4}$/;
const INDIAN_GROUPS = /^\D*[1-9]\d?(?:,\d\d)+,\d{3}(?:\.\d+)?$/;
/** As in `5,12,120`: nothing speaks against a list of plain values. */
const PLAIN_VALUES = /^-?[1-9]\d*(?:,[1-9]\d*)*$/;
/** The two sides of a decimal comma. */
const WHOLE_PART = /^\D*(?:\d+|\d{1,3}(?:[^\d,]\d{3})+)$/;
const DECIMALS = /^\d{1,3}\D*$/;

/** A message quotes at most this many values of what may be one number. */
export const MOST_QUOTED = 8;

/** A clump as a message quotes it. */
interface Example {
  line: number;
  text: string;
}

export class Clumps {
  /** The clump that is being read. It looks grouped while it could be one number in groups of three. */
  readonly current = { text: '', length: 0, looksGrouped: false };
  /** How many have begun. A value by itself is a clump too. */
  count = 0;
  /** The first that has a comma, and the first that could be one number in groups. */
  firstJoined: Example | undefined;
  firstGrouped: Example | undefined;
  /** Whether some clump could not be a number in groups. */
  hasUngrouped = false;
  /** Whether every comma so far could mark decimals. */
  mayBeDecimal: boolean;

  constructor(mayBeDecimal: boolean) {
    this.mayBeDecimal = mayBeDecimal;
  }

  /** Ends the current clump, and begins another with this value. */
  begin(token: string, line: number): void {
    this.end(line);
    this.count++;
    this.current.text = token;
    this.current.length = 1;
    this.current.looksGrouped = token.length < 8 && FIRST_GROUP.test(token);
  }

  /** Adds the value after a bare comma to the current clump. */
  extend(token: string): void {
    const { current } = this;
    this.mayBeDecimal &&=
      current.length === 1 && WHOLE_PART.test(current.text) && DECIMALS.test(token);
    current.looksGrouped &&= LATER_GROUP.test(token);
    if (current.length++ < MOST_QUOTED) current.text += `,${token}`;
  }

  end(line: number): void {
    const { text, length, looksGrouped } = this.current;
    this.current.length = 0;
    if (length < 2) return;
    this.firstJoined ??= { line, text };
    const isGrouped = looksGrouped || (INDIAN_GROUPS.test(text) && !PLAIN_VALUES.test(text));
    if (isGrouped) this.firstGrouped ??= { line, text };
    else this.hasUngrouped = true;
  }
}
