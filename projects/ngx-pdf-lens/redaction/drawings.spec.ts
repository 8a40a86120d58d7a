import { seeded } from '../src/test/harness';
import { describeJudged, judge } from '../src/test/judges';
import { rawStream } from '../src/test/raw-pdf';
import { changedAway, onePage, openRedaction } from '../src/test/redaction';

/** From 100 to 200 points, both ways. */
const MIDDLE = { page: 1, x: 1 / 3, y: 1 / 3, width: 1 / 3, height: 1 / 3 };

async function redactMiddle(src: Blob, areas = [MIDDLE]) {
  const { redaction, viewer, fixture } = await openRedaction(src);
  const marks = await redaction.mark(areas);
  const { picturePages } = await redaction.apply();
  const [before, after] = [await judge(src), await judge(await viewer.exporter.toBlob())];
  fixture.destroy();
  return { picturePages, after, changed: changedAway(await before.paint(1), await after.paint(1), marks) };
}

describeJudged('a drawing that an area covers in part', () => {
  // 133.37 is in each hidden point.
  const form = rawStream(
    '20 20 m 133.37 150 l 20 280 l S',
    '/Subtype/Form/BBox[0 0 300 300]/Matrix[1 0 0 1 9 0]',
  );
  for (const [name, content] of Object.entries({
    "a table's rules": '20 150 m 133.37 150 l S 150 20 m 150 133.37 l S',
    'the bar of a chart': '120 0 20 133.37 re f',
    'a filled and stroked shape': '0.5 g 20 20 m 133.37 150 l 20 280 l B*',
    'a code of many squares in one path': '20 20 9 9 re 95 150 38.37 9 re 133.37 150 9 9 re 250 250 9 9 re f',
    'a line in a form that is also drawn elsewhere': '/Form Do q 0.2 0 0 0.2 0 0 cm /Form Do Q',
    'a line after a string that looks like operators':
      'BT /F 9 Tf 9 9 Td (\\) (9 0 0 9 0 0 cm) Q) Tj ET % 9 0 0 9 0 0 cm\n20 20 m 133.37 150 l s',
  })) {
    it(`loses that part and keeps its page: ${name}`, async () => {
      const { picturePages, after, changed } = await redactMiddle(
        onePage(content, '', '/XObject<</Form @form>>', { form }),
      );
      expect([picturePages, changed, after.complaints]).toEqual([[], 0, '']);
      expect(after.everything.split('133.3').length - 1).toBe(content.includes('/Form') ? 1 : 0);
    });
  }

  for (const [name, content] of Object.entries({
    'dashes that start anew': '[9 7] 0 d 20 20 m 133.37 150 l 280 20 l S',
    'a mitre that reaches out of the area': '20 M 3 w 118 20 m 133.37 199 l 148 20 l S',
    'a translucent stroke over its fill': '/Half gs 9 w 1 0 0 rg 20 20 m 133.37 150 l 20 280 l b',
    'a colour that is set within a path': '220 20 50 50 re 1 0 0 rg 20 20 m 133.37 150 l 20 280 l B',
  })) {
    it(`changes nothing away from the area, even if that takes a picture: ${name}`, async () => {
      const src = onePage(content, '', '/ExtGState<</Half<</CA 0.5/ca 0.5>>>>');
      const { picturePages, after, changed } = await redactMiddle(src);
      expect([picturePages.length > 0 || changed === 0, after.everything.includes('133.3')]).toEqual([
        true,
        false,
      ]);
    });
  }

  it('loses the words that a tag gives for it', async () => {
    const { picturePages, after } = await redactMiddle(
      onePage('/Figure<</Alt(Ann earns most)>>BDC 120 0 20 150 re f EMC'),
    );
    expect([picturePages, after.everything.includes('Ann')]).toEqual([[], false]);
  });

  it('looks as it did outside the areas, whatever its lines, matrix and fill rule', async () => {
    const random = seeded(3);
    const pick = <T>(...choices: T[]) => choices[Math.floor(random() * choices.length)];
    const point = () => [0, 1].map(() => (20 + 260 * random()).toFixed(2)).join(' ');
    const subpath = () =>
      `${point()} m ${Array.from({ length: pick(1, 3, 7) }, () => `${point()} l`).join(' ')} ${pick('', 'h')}`;
    const matrix = () => pick('1 0 0 1 0 0', '0 1 -1 0 300 0', '0.8 0.3 -0.3 0.8 70 -10', '1 0 0 -1 0 300');
    const path = () =>
      `q ${matrix()} cm ${random().toFixed(1)} 0.5 ${random().toFixed(1)} rg ${subpath()} ${subpath()} ${pick('S', 's', 'f', 'f*', 'B', 'b*')} Q`;
    for (let round = 0; round < 6; round++) {
      const content = Array.from({ length: 3 }, path).join('\n');
      const { picturePages, changed } = await redactMiddle(onePage(content), [
        MIDDLE,
        { ...MIDDLE, x: 0.7, y: 0 },
      ]);
      expect([picturePages, changed]).withContext(content).toEqual([[], 0]);
    }
  });
});
