import type { Evidence, Remembered } from '@tabwire/shared/evidence';
import { Document, isMap, isScalar, type Node, visit } from 'yaml';
import { FLOW_VERSION, type Flow, type Input, type Place, placesOf } from './flow.ts';
import { readFlow } from './reader.ts';
import { Source } from './source.ts';

const STYLE = { lineWidth: 0, singleQuote: true, flowCollectionPadding: false, aliasDuplicateObjects: false };
const EVIDENCE_COMMENT =
  ' How each target looked when it last worked, for healing. Tabwire keeps this; it can be deleted.';

function setEvidence(document: Document, evidence: Map<string, Evidence>): void {
  if (!evidence.size) return void document.delete('evidence');
  // A file that was read has only texts, and no tag for numbers or flags.
  const flag = (isSet?: boolean) => (isSet ? 'true' : undefined);
  const entries = [...evidence].map(([key, each]) => [
    key,
    { ...each, twinned: flag(each.twinned), modal: flag(each.modal), box: each.box?.map(String) },
  ]);
  const node = document.createNode(Object.fromEntries(entries), STYLE);
  visit(node, {
    Map(_, map) {
      map.flow = map !== node;
    },
  });
  const key = Object.assign(document.createNode('evidence'), { commentBefore: EVIDENCE_COMMENT, spaceBefore: true });
  if (document.has('evidence')) document.set('evidence', node);
  else document.add(document.createPair(key, node));
}

function shortInput(input: Input): unknown {
  const { default: value, ...rest } = input;
  return value && !Object.values(rest).some(Boolean) ? value : input;
}

export function writeFlow(
  { name, description, tags, origin, inputs, steps, evidence }: Flow,
  comment?: string,
): string {
  const declared = Object.entries(inputs).map(([key, input]) => [key, shortInput(input)]);
  const document = new Document(
    {
      version: FLOW_VERSION,
      name,
      description,
      tags: tags?.length ? tags : undefined,
      origin,
      inputs: declared.length ? Object.fromEntries(declared) : undefined,
      steps: steps.map(({ op, args, line: _line, ...options }) => ({ op, ...args, ...options })),
    },
    STYLE,
  );
  document.commentBefore = comment?.replace(/^/gm, ' ') ?? null;
  // Read back with no types, so that the evidence is written as it is after a heal.
  const typeless = new Source(document.toString(STYLE), 'the new flow').document;
  setEvidence(typeless, evidence);
  return typeless.toString(STYLE);
}

export interface Heal {
  place: Place;
  now: Remembered;
}

/** Sets a value, keeping the comment beside it. */
function setText(document: Document, path: Place['path'], text: string | undefined): void {
  const node = document.getIn(path, true) as Node | undefined;
  if (text === undefined) document.deleteIn(path);
  else if (isScalar(node)) node.value = text;
  else document.setIn(path, text);
}

/** The file with its healed targets, and all else as the user left it. A place that has since been edited is passed over. */
export function withHeals(text: string, file: string, heals: Heal[]): { text: string; written: Heal[] } {
  const flow = readFlow(text, file);
  const { document } = new Source(text, file);
  const before = placesOf(flow.steps);
  const healOf = ({ step, key }: Place) => heals.find(({ place }) => place.step === step && place.key === key);
  const written: Heal[] = [];
  for (const place of before) {
    const heal = healOf(place);
    const path = ['steps', place.step, ...place.path];
    const owner = path.slice(0, -1);
    // What an alias stands for is shared with other steps.
    if (!heal || !isMap(document.getIn(owner)) || !document.hasIn(path)) continue;
    setText(document, path, heal.now.target);
    setText(document, [...owner, place.path[0] === 'to' ? 'toWithin' : 'within'], heal.now.within);
    written.push(heal);
  }
  const after = placesOf(readFlow(document.toString(STYLE), file).steps);
  const evidence = before.flatMap((place, index) => {
    const kept = written.find((heal) => heal === healOf(place))?.now.evidence ?? flow.evidence.get(place.key);
    return kept ? [[after[index]?.key ?? place.key, kept] as const] : [];
  });
  setEvidence(document, new Map(evidence));
  return { text: document.toString(STYLE), written };
}

/** The file as a reader needs it. One that is not even YAML is given whole, so that its mistake can be seen. */
export function withoutEvidence(text: string, file: string): string {
  try {
    const { document } = new Source(text, file);
    return (document.delete('evidence') ? document.toString(STYLE) : text).trimEnd();
  } catch {
    return text.trimEnd();
  }
}
