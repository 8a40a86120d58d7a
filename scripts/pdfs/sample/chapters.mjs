// One function per page of prose.
import { namedTarget, setLayers, uriAction } from '../objects.mjs';
import { apertures, dispersion, imaging, shapes } from './figures.mjs';

function refraction(sheet) {
  sheet.section(1, 'Why light bends', 'refraction');
  sheet.paragraph(`Light crosses a vacuum at nearly 300,000 km per second. In glass it manages about two thirds of
    that. When a wave meets the surface at a slant, one side of it slows down before the other, and the whole
    wave swings round. This change of direction is called refraction.`);
  sheet.subsection('The refractive index');
  sheet.paragraph(`Divide the speed of light in a vacuum by its speed in a material and you have the refractive
    index, n. The table gives typical values for yellow light with a wavelength of 589 nm.`);
  sheet.table(
    [0, 130, 200, 310],
    [
      ['Material', 'Index', 'Speed of light', 'Found in'],
      ['Water', '1.33', '225,000 km/s', 'Raindrops'],
      ['Acrylic', '1.49', '201,000 km/s', 'Light magnifiers'],
      ['Crown glass', '1.52', '197,000 km/s', 'Most simple lenses'],
      ['Flint glass', '1.62', '185,000 km/s', 'Prisms, doublets'],
      ['Diamond', '2.42', '124,000 km/s', 'Jewellery'],
    ],
  );
  sheet.subsection('The law of refraction');
  sheet.paragraph(`Measure both angles from a line at right angles to the surface. The index times the sine of the
    angle is then the same on either side. A ray that strikes crown glass at 45° carries on at about 28°.`);
  sheet.formula('n sin a = n’ sin a’');
  sheet.paragraph(`A flat window undoes at its second surface what it did at the first, so the view is only shifted.
    Curve either surface and the two no longer cancel: the window has become a lens.`);
  sheet.link('See how this forms an image in § 2', namedTarget('focal-length'));
}

function focalLength(sheet) {
  sheet.section(2, 'Focal length', 'focal-length');
  sheet.paragraph(`A converging lens gathers the light of a distant object into a small, sharp picture. The distance
    from a thin lens to that picture is its focal length. To measure it, project the view from a window onto a
    white card and hold a ruler alongside. Never look at the sun through a lens.`);
  sheet.subsection('Tracing three rays');
  sheet.paragraph(`A ray parallel to the axis leaves through the far focal point. A ray through the centre goes
    straight on. A ray through the near focal point leaves parallel to the axis. The image lies where they meet.`);
  const caption = 'Figure 2. The rays and the image are on separate layers, which you can switch off.';
  setLayers(sheet.page.doc, sheet.figure(190, caption, imaging));
  sheet.subsection('The thin lens equation');
  sheet.paragraph('The object distance u, the image distance v and the focal length f are tied together:');
  sheet.formula('1/u + 1/v = 1/f');
  sheet.paragraph(`With a focal length of 90 mm and an object at 150 mm, the image forms 225 mm behind the lens. It is
    upside down and 1.5 times as large as the object.`);
}

function families(sheet) {
  sheet.section(3, 'Telling lenses apart', 'shapes');
  sheet.paragraph(`Simple lenses are to optics what vowels and consonants are to speech: there are only a few kinds,
    and everything else is made by putting them in order. A camera zoom may hold twenty of them in a row.`);
  sheet.subsection('Five common shapes');
  sheet.paragraph(`In air, a lens that is thicker in the middle than at the rim brings light together. One that is
    thinner in the middle spreads it out. A meniscus can do either, depending on which face is more curved.`);
  sheet.figure(160, 'Figure 3. Three converging and two diverging lenses, in cross-section.', shapes);
  sheet.subsection('A test in the field');
  sheet.paragraph(`Hold the glass just above a printed page and slide it sideways. If the letters look larger and
    move against your hand, the lens converges. If they look smaller and follow your hand, it diverges.`);
  sheet.paragraph(`Opticians describe strength in dioptres: one divided by the focal length in metres. Reading
    glasses marked +2.0 have a focal length of 500 mm. The powers of thin lenses in contact simply add up.`);
  sheet.link('Order a set to try in § 6', namedTarget('order'));
}

function aperture(sheet) {
  sheet.section(4, 'Aperture', 'aperture');
  sheet.paragraph(`The aperture is the opening that admits the light. Its size is usually given as an f-number: the
    focal length divided by the diameter of the opening as seen from the front. A 50 mm lens set to f/2 has an
    aperture 25 mm across.`);
  sheet.subsection('Counting in stops');
  sheet.paragraph(`Brightness follows the area of the opening. Multiplying the f-number by about 1.4 therefore halves
    the light, a step that photographers call one stop.`);
  sheet.figure(130, 'Figure 4. Each opening has half the area of the one before it.', apertures);
  sheet.table(
    [0, 100, 230, 330],
    [
      ['Setting', 'Diameter at 50 mm', 'Light', 'Equal exposure'],
      ['f/2', '25.0 mm', '100%', '1/1000 s'],
      ['f/4', '12.5 mm', '25%', '1/250 s'],
      ['f/8', '6.25 mm', '6.25%', '1/60 s'],
    ],
  );
  sheet.subsection('Depth of field');
  sheet.paragraph(`A narrow aperture makes each cone of light slimmer, so that more of the scene looks sharp at once.
    There is a limit. Light spreads as it passes a small opening, and beyond about f/16 this diffraction visibly
    softens the picture in most cameras.`);
}

function aberrations(sheet) {
  sheet.section(5, 'Flaws and remedies', 'aberrations');
  sheet.paragraph(`Even a perfectly made lens draws an imperfect image. A spherical surface is easy to grind, but it
    bends the rays near its rim too strongly. A smaller aperture hides this flaw; an aspheric surface removes it.`);
  sheet.subsection('Colour fringes');
  sheet.paragraph(`Glass slows blue light at 486 nm a little more than red light at 656 nm, so each colour has its own
    focal length. An achromatic doublet pairs a converging lens of crown glass with a weaker diverging lens of
    flint glass, and brings two colours to the same focus.`);
  sheet.figure(156, 'Figure 5. Blue comes to a focus first. The spread is greatly exaggerated.', dispersion);
  sheet.subsection('Mirrors in orbit');
  sheet.paragraph(
    'A mirror reflects all colours at the same angle, which is one reason why large telescopes use them.',
  );
  sheet.table(
    [0, 220, 330],
    [
      ['Space telescope', 'Launched', 'Main mirror'],
      ['Hubble', '1990-04-24', '2.4 m'],
      ['Herschel', '2009-05-14', '3.5 m'],
      ['Webb', '2021-12-25', '6.5 m'],
    ],
  );
  sheet.link('An example of an external link: https://example.org/', {
    A: uriAction('https://example.org/'),
  });
}

export const CHAPTERS = [refraction, focalLength, families, aperture, aberrations];
