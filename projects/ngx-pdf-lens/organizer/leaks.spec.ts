import { corpusFiles, describeCorpus } from '../src/test/corpus';
import { seeded } from '../src/test/harness';
import { describeJudged, judge } from '../src/test/judges';
import { organize } from '../src/test/organizer';
import { addTo, payslips, pdfOf } from '../src/test/payslips';
import { readWithPdfium } from '../src/test/pdfium';
import { mismatch, pixelsOf } from '../src/test/pixels';

const secretsIn = (text: string, name: string) =>
  [...new Set(text.match(new RegExp(`secret${name} \\w+`, 'g')))].sort();
const ALL_OF = (name: string) =>
  ['bookmark', 'form', 'note', 'place', 'tag', 'text', 'value'].map((part) => `secret${name} ${part}`);

describeJudged('a removed page', () => {
  it('leaves nothing in a file whose pages share their resources, and whose buttons name it', async () => {
    const objects = payslips();
    const button = (name: string, action: string) =>
      `<</Subtype/Widget/FT/Btn/Ff 65536/T(${name})/Rect[0 0 9 9]/A<<${action}>>>>`;
    Object.assign(objects, {
      go: button('go', '/S/GoTo/D[@pageBob/Fit]'),
      reset: button('reset', '/S/ResetForm/Fields[@fieldBob (payBob) @fieldAnn]'),
      link: '<</Subtype/Link/Rect[0 9 9 18]/Dest(secretBob place)>>',
    });
    objects['pageAnn'] = objects['pageAnn'].replace('/Annots[', '/Annots[@go @reset @link');
    const { organizer, viewer } = await organize(pdfOf(objects));
    const extracted = await judge(await organizer.extract(1));
    await organizer.remove(2);
    const rest = await judge(await viewer.exporter.toBlob());
    for (const file of [extracted, rest]) {
      expect([file.everything.includes('Bob'), secretsIn(file.everything, 'Ann')]).toEqual([
        false,
        ALL_OF('Ann'),
      ]);
      expect([file.complaints, file.unreferenced, file.revisions]).toEqual(['', [], 1]);
      expect(file.at('Root', 'Pages', 'Kids', 0, 'Annots', 1, 'A', 'Fields', 0, 'T')).toBe('u:payAnn');
    }
    expect([extracted.everything.includes('Cem'), secretsIn(rest.everything, 'Cem')]).toEqual([
      false,
      ALL_OF('Cem'),
    ]);
  });

  it('leaves nothing, from whatever places the file refers to its parts', async () => {
    const random = seeded(17);
    const pick = <T>(list: readonly T[]) => list[Math.floor(random() * list.length)];
    const { organizer, viewer } = await organize(pdfOf(payslips()));
    for (let round = 0; round < 12; round++) {
      const objects = payslips();
      const secrets = Object.keys(objects).filter((name) => name.endsWith('Bob'));
      const others = Object.keys(objects).filter(
        (name) => !secrets.includes(name) && objects[name].startsWith('<<'),
      );
      const links: string[] = [];
      for (let count = 0; count < 10; count++) {
        const secret = `@${pick(secrets)}`;
        const [key, value] = pick([
          [`Own${count}`, secret],
          [`Own${count}`, `[1 [<</Deep ${secret}>>]]`],
          [`Own${count}`, `@step${count}`],
          ['PieceInfo', `<</App<</Private ${secret}>>>>`],
          ['AA', `<</X<</S/GoTo/D[@pageBob/Fit]/Own ${secret}>>>>`],
          ['Thumb', pick(['@formBob', '@contentBob', '@lookBob'])],
        ]);
        const owner = pick(others);
        if (objects[owner].includes(`/${key} `)) continue;
        objects[`step${count}`] = `<</Onward ${secret}>>`;
        addTo(objects, owner, `/${key} ${value}`);
        links.push(`${owner}: /${key} ${value} ${secret}`);
      }
      await viewer.document.open(pdfOf(objects));
      const { everything, pages } = await judge(await organizer.extract([3, 1]));
      expect(secretsIn(everything, 'Bob')).withContext(links.join('\n')).toEqual([]);
      expect(['Ann', 'Cem'].map((name) => secretsIn(everything, name)))
        .withContext(links.join('\n'))
        .toEqual(['Ann', 'Cem'].map(ALL_OF));
      expect(pages[0]).toMatch(/secretCem text[^]*secretCem form[^]*Acme Ltd/);
    }
  });

  it('of a merged file stays out too', async () => {
    const { organizer, viewer } = await organize(pdfOf(payslips(['Dee', 'Eli'])));
    await organizer.merge(pdfOf(payslips()), { pages: [2] });
    const { everything } = await judge(await viewer.exporter.toBlob());
    expect([/Ann\b|Cem/.test(everything), secretsIn(everything, 'Bob')]).toEqual([false, ALL_OF('Bob')]);
  });
});

describeCorpus('a page that is removed from a known case', () => {
  for (const name of ['shared-resources', 'button-to-page-two']) {
    it(`is in no object of ${name}.pdf`, async () => {
      const { organizer, viewer } = await organize(`/cases/${name}.pdf`);
      const files = [await viewer.exporter.toBlob(), await organizer.extract(1)];
      await organizer.remove(2);
      files.push(await viewer.exporter.toBlob());
      const judged = await Promise.all(files.map((file) => judge(file)));
      expect(judged.map(({ everything }) => everything.includes('PRIVATE'))).toEqual([true, false, false]);
    });
  }
});

describeCorpus('a page that is extracted from a real file', () => {
  for (const { file, pages, password } of corpusFiles.filter(
    ({ pages, covers }) => pages > 1 && !covers.includes('xfa'),
  )) {
    it(`looks and reads as it did in ${file}`, async () => {
      const { organizer, viewer } = await organize(`/corpus/${file}`);
      const before = await readWithPdfium(await viewer.exporter.toBlob(), password);
      const page = Math.ceil(pages / 2);
      const after = await readWithPdfium(await organizer.extract(page), password);
      expect([after.pages[0].text, after.pages[0].form]).toEqual([
        before.pages[page - 1].text,
        before.pages[page - 1].form,
      ]);
      // A link to another page goes, with its frame.
      const keepsLinks = after.pages[0].annotations.length === before.pages[page - 1].annotations.length;
      const [old, now] = await Promise.all(
        [before.render(page), after.render(1)].map((canvas) => pixelsOf(canvas)),
      );
      // A blank page has no ink to compare.
      expect(mismatch(old, now) || 0).toBeLessThanOrEqual(keepsLinks ? 0 : 0.2);
    });
  }
});
