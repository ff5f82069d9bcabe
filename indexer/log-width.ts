/** A refusal may have been for a busy stretch of blocks, so wider ones are tried again in time. */
const ANSWERS_BEFORE_WIDENING = 100;

/** Finds the most blocks that an endpoint gives logs for, by bisection. */
export class LogWidth {
  #answered = 0;
  #refused = Infinity;
  #answers = 0;

  get next(): number {
    return Math.max(1, Math.floor((this.#answered + this.#refused) / 2));
  }

  noteAnswer(blocks: number): void {
    this.#answered = Math.max(this.#answered, blocks);
    if (++this.#answers % ANSWERS_BEFORE_WIDENING === 0) this.#refused *= 2;
  }

  noteRefusal(blocks: number): void {
    this.#refused = blocks;
    if (this.#answered >= blocks) this.#answered = 0;
  }
}
