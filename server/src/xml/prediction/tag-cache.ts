import { Char } from '../../../../shared/src/text/characters.js';
import { Class, CLASSES, skipClass } from '../character-classes.js';
import type { Cursor } from '../cursor.js';
import { isSameProlog, NO_PROLOG } from '../prolog.js';
import { openElement, type OpenElement } from '../state.js';
import type { Tag } from '../tag.js';
import type { TextWindow } from '../text-source.js';
import { TagForm, KnownTag, Place } from './known-tags.js';
import { endTagMarkup, leafEndMarkup, startTagMarkup } from './markup.js';
import { Fragment } from './fragment.js';

/** These bound the memory and the time of a look-up, whatever a document holds. */
const enum CacheLimit {
  /** The cache's size, in which each place, tag and attribute counts as 1, and so do each 64 codes of text. */
  Known = 16_384,
  Buckets = 4096,
  InBucket = 12,
  PlacesPerName = 16,
  Depth = 64,
  Indentation = 200,
}

/** How long learning waits, as a multiple of `learningCost`. */
const enum Wait {
  AtFirst = 128,
  AfterFailure = 32,
  WhenFull = 1 << 18,
}

/** A start tag that was not known, and that the scanner is about to read. */
interface PendingTag<Data> {
  readonly window: TextWindow;
  /** Where its indentation starts. */
  readonly from: number;
  readonly tagStart: number;
  readonly place: Place<Data>;
  readonly bucket: number;
  readonly reportCount: number;
}

/** The cache behind tag prediction. It learns a tag by watching the scanner read it, and never changes a scan's results. */
export class TagCache<Data> {
  /** Where the tag that was found last ends. */
  foundEnd = -1;
  private buckets: (KnownTag<Data> | undefined)[] = [];
  private top: Place<Data> | undefined = undefined;
  private size = 0;
  private prolog = NO_PROLOG;
  /** Cache for `placeOf`, by depth: the open elements that it was last asked about, and its answers. */
  private asked: (OpenElement<Data> | undefined)[] = [];
  private answers: (Place<Data> | undefined)[] = [];
  /** Rate limit: each unknown tag adds 1, and learning one costs `learningCost`. So a small or ever-changing document spends little on learning. */
  private credit: number;
  private pending: PendingTag<Data> | undefined = undefined;

  constructor(
    private readonly cursor: Cursor<Data>,
    private readonly learningCost: number,
  ) {
    this.credit = -Wait.AtFirst * learningCost;
  }

  /** The known tag at `from` in the cursor's state, as the first of a run. */
  first(from: number): KnownTag<Data> | undefined {
    const { open, prolog } = this.cursor;
    this.pending = undefined;
    if ((++this.credit < 0 && this.size === 0) || open.depth === 0 || open.depth > CacheLimit.Depth)
      return undefined;
    if (prolog !== this.prolog && !isSameProlog(prolog, this.prolog)) this.forget();
    this.prolog = prolog;
    if (this.size >= CacheLimit.Known) {
      this.forget();
      this.credit = -Wait.WhenFull * this.learningCost;
    }
    const place = this.placeOf(open, this.credit >= 0);
    return place && this.find(place, from, true);
  }

  /** The known tag at `from` that follows `last`, when the one that followed last time does not stand there. */
  following(last: KnownTag<Data>, from: number): KnownTag<Data> | undefined {
    const { other, leafEnd } = last;
    let found: KnownTag<Data> | undefined;
    if (other !== undefined && this.standsAt(other, from)) found = other;
    else if (leafEnd !== undefined && this.standsAt(leafEnd, from)) found = leafEnd;
    else found = this.find(last.after, from, last.form !== TagForm.StartTag);
    if (found !== undefined) {
      last.other = last.next;
      last.next = found;
    }
    return found;
  }

  /** Call it when the handler has started an element, and `cursor.open` is still the parent. */
  learn(tag: Tag, end: number, isEmpty: boolean, data: Data): void {
    const { cursor, pending } = this;
    if (pending?.tagStart !== tag.start || pending.window !== cursor.window) return;
    this.pending = undefined;
    const known =
      pending.reportCount === cursor.reportCount && this.knownStartTag(pending, tag, end, isEmpty, data);
    if (known) {
      this.size += tag.attributeCount + ((end - pending.from) >> 6);
      this.add(known, pending.bucket);
    } else this.giveUpOn(tag.start);
  }

  private knownStartTag(
    { from, place }: PendingTag<Data>,
    tag: Tag,
    end: number,
    isEmpty: boolean,
    data: Data,
  ): KnownTag<Data> | undefined {
    const { open, window, codes, words, length, handler } = this.cursor;
    const markup = startTagMarkup(window, tag, from, end);
    if (!markup || Fragment.match(markup, codes, words, from, length) !== end) return undefined;
    const outside = this.placeOf(open, true);
    const inside =
      outside &&
      this.childPlace(outside, openElement(outside.open, tag.name, tag.namespaces, false, data), true);
    const element = inside && handler.values?.remember(tag, inside.open);
    if (!element) return undefined;
    if (isEmpty) return new KnownTag(TagForm.EmptyTag, markup, place, outside, element, inside.open);
    const known = new KnownTag(TagForm.StartTag, markup, place, inside, element, inside.open);
    known.leafEnd = new KnownTag(
      TagForm.ValueAndEndTag,
      leafEndMarkup(codes, tag),
      inside,
      outside,
      element,
      inside.open,
    );
    return known;
  }

  /** Backs off after a tag that cannot be learnt. The wait varies, so that the next try does not meet the same tag. */
  private giveUpOn(tagStart: number): undefined {
    this.credit -= (Wait.AfterFailure + (tagStart % 7)) * this.learningCost;
  }

  private standsAt({ markup }: KnownTag<Data>, from: number): boolean {
    const { codes, words, length } = this.cursor;
    return (this.foundEnd = Fragment.match(markup, codes, words, from, length)) >= 0;
  }

  /** Looks a tag up by its indentation and name. An unknown one is learnt if there is credit. */
  private find(place: Place<Data>, from: number, mayEnd: boolean): KnownTag<Data> | undefined {
    const { cursor } = this;
    const { codes, length, window, reportCount } = cursor;
    const tagStart = skipClass(codes, from, Math.min(from + CacheLimit.Indentation, length), Class.Space);
    if (tagStart + 1 >= length || codes[tagStart] !== Char.LessThan) return undefined;
    const isEndTag = codes[tagStart + 1] === Char.Slash;
    if (isEndTag && !mayEnd) return undefined;
    let hash = place.hash + tagStart - from;
    for (let at = tagStart + 1; at < length && (CLASSES[codes[at]] & Class.Name) !== 0; at++)
      hash = (Math.imul(hash, 31) + codes[at]) | 0;
    const bucket = (hash ^ (hash >>> 12)) & (CacheLimit.Buckets - 1);
    let count = 0;
    for (let known = this.buckets[bucket]; known !== undefined; known = known.nextInBucket, count++) {
      if (known.before === place && (mayEnd || known.form !== TagForm.EndTag) && this.standsAt(known, from))
        return known;
    }
    if (this.credit < 0 || count === CacheLimit.InBucket || this.size >= CacheLimit.Known) return undefined;
    if (isEndTag) return this.learnEndTag(place, from, tagStart, bucket);
    this.pending = { window, from, tagStart, place, bucket, reportCount };
    return undefined;
  }

  private learnEndTag(
    place: Place<Data>,
    from: number,
    tagStart: number,
    bucket: number,
  ): KnownTag<Data> | undefined {
    const { open, parent } = place;
    // What follows the root element is never learnt.
    const markup = open.depth > 1 && endTagMarkup(this.cursor.window, open.name, from, tagStart);
    const known = markup && new KnownTag(TagForm.EndTag, markup, place, parent!, undefined, open);
    return known && this.standsAt(known, from) ? this.add(known, bucket) : this.giveUpOn(tagStart);
  }

  private add(known: KnownTag<Data>, bucket: number): KnownTag<Data> {
    known.nextInBucket = this.buckets[bucket];
    this.size++;
    this.credit -= this.learningCost;
    return (this.buckets[bucket] = known);
  }

  private placeOf(open: OpenElement<Data>, mayAdd: boolean): Place<Data> | undefined {
    const { depth, parent } = open;
    if (this.top === undefined) this.begin();
    if (this.asked[depth] === open) return this.answers[depth];
    const outside = parent ? this.placeOf(parent, mayAdd) : this.top;
    const place = outside && this.childPlace(outside, open, mayAdd);
    if (place) {
      this.asked[depth] = open;
      this.answers[depth] = place;
    }
    return place;
  }

  private childPlace(
    outside: Place<Data>,
    open: OpenElement<Data>,
    mayAdd: boolean,
  ): Place<Data> | undefined {
    const { name, namespaces, isBroken, data } = open;
    const first = outside.children?.get(name);
    let count = 0;
    for (let place = first; place !== undefined; place = place.nextWithName, count++) {
      const known = place.open;
      if (known.data === data && known.isBroken === isBroken && known.namespaces.declaresSame(namespaces))
        return place;
    }
    if (!mayAdd || count === CacheLimit.PlacesPerName) return undefined;
    const place = new Place(open, outside, first, ++this.size);
    (outside.children ??= new Map()).set(name, place);
    this.credit -= this.learningCost;
    return place;
  }

  private begin(): void {
    this.top = new Place(this.cursor.open, undefined, undefined, 0);
    this.buckets = new Array<undefined>(CacheLimit.Buckets).fill(undefined);
    this.asked = new Array<undefined>(CacheLimit.Depth + 1).fill(undefined);
    this.answers = new Array<undefined>(CacheLimit.Depth + 1).fill(undefined);
  }

  private forget(): void {
    this.top = undefined;
    this.size = 0;
  }
}
