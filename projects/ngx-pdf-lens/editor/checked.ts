import { untracked } from '@angular/core';
import { decodePicture } from './drawing/pictures';
import { EntryReader } from './formats/entries';
import { subtypeOf } from './kinds';
import { isEmptyInk } from './kinds/ink';
import { annotationOf, mapPlace, stretch } from './model/annotation';
import { boxOf, type Fields, fieldsOf, listOf, pageOf, refuse } from './model/fields';
import { isAlike } from './model/geometry';
import type { Session } from './session';
import type { Annotation } from './types';

/** What a record replaces even by leaving it out. */
const BLANK = {
  author: undefined,
  created: undefined,
  modified: undefined,
  comment: undefined,
  altText: undefined,
  marker: undefined,
  state: undefined,
};

/** A record with only the box and the subtype stands for the annotation that is there. */
function outlineOver(old: Annotation | undefined, fields: Fields): Fields {
  if (!old || subtypeOf(old) !== fields['subtype']) {
    refuse(
      'subtype',
      fields['subtype'],
      'a kind that can be made. This one can only be commented on where the file has it',
    );
  }
  const hasMoved = fields['subtype'] === 'Stamp' && old.kind !== 'signature';
  const { kind, type, box, page, altText } = old;
  const place = hasMoved && mapPlace(old, stretch(box, boxOf(fields['box'])));
  return { ...old, state: undefined, ...fields, kind, type, box, page, altText, ...place };
}

/** A record with no `kind` knows only some fields, so the annotation that is there keeps its others. */
function typedOver(old: Annotation, fields: Fields, session: Session): Fields {
  const entries = session.origins.get(old.id)?.item.entries;
  // Its box of a free text includes the callout and the fringe.
  const outer =
    old.kind === 'freeText' && entries && new EntryReader(entries, session.spaceOf(old.page)).box();
  return { ...old, ...BLANK, ...fields, ...(outer && isAlike(outer, fields['box']) && { box: old.box }) };
}

/** Such a record also has states as blank replies, and replies with no styles. */
function repliesOver({ replies, states }: Annotation, fields: Fields): Fields[] {
  const given = listOf('replies', fields['replies'] ?? []).map((reply) => fieldsOf('reply', reply));
  return given
    .filter(({ id }) => !states.some((state) => state.id === id))
    .map((reply) => ({ richText: replies.find(({ id }) => id === reply['id'])?.richText, ...reply }));
}

/** Checks an annotation that comes from outside, on the page that it names. Records that were stored before there was `kind` open whole. */
export async function checked(session: Session, input: unknown, author: string): Promise<Annotation> {
  await session.loadSpace(pageOf(input, session.open.proxy.numPages));
  const given = fieldsOf('annotation', input);
  const { id, kind, type } = given;
  const old = untracked(() => session.store.find(id as string));
  let fields = given;
  if ((kind ?? type) === 'other' && !isEmptyInk(given)) fields = outlineOver(old, given);
  else if (old && kind === undefined && type === old.type) fields = typedOver(old, given, session);
  if (old && kind === undefined) fields = { ...fields, replies: repliesOver(old, given) };
  const annotation = annotationOf(fields, session.spaceOf(fields['page'] as number), author);
  await requireDecodable(annotation, old);
  return annotation;
}

export async function requireDecodable(annotation: Annotation, old?: Annotation): Promise<void> {
  const isKnown = annotation.kind !== 'image' || (old?.kind === 'image' && old.image === annotation.image);
  if (!isKnown) (await decodePicture(annotation.image)).close();
}
