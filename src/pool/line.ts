// A queue that any member can leave in constant time: a doubly linked list.

export interface Linked<T> {
  previous: T | undefined;
  next: T | undefined;
}

export class Line<T extends Linked<T>> {
  first: T | undefined;
  length = 0;
  #last: T | undefined;

  push(member: T): void {
    member.previous = this.#last;
    if (this.#last) this.#last.next = member;
    else this.first = member;
    this.#last = member;
    this.length++;
  }

  remove(member: T): void {
    const { previous, next } = member;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    member.previous = member.next = undefined;
    this.length--;
  }
}
