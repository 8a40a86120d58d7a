export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

const whole = (value) => Math.round(value).toLocaleString('en');

export class Samples {
  #values = new Map();

  add(name, subject, value) {
    this.#values.set(`${name} ${subject}`, [...this.of(name, subject), value]);
  }

  of(name, subject) {
    return this.#values.get(`${name} ${subject}`) ?? [];
  }

  /** The median, with the least and the most if they differ. */
  describe(name, subject) {
    const values = this.of(name, subject);
    if (!values.length) return '';
    const [least, most] = [Math.min(...values), Math.max(...values)].map(whole);
    return least === most ? least : `${whole(median(values))} (${least}–${most})`;
  }
}

export function printTable(header, rows) {
  console.log(
    `\n${[header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`,
  );
}

/** Each kind of work at two sizes, which are the samples' subjects. */
export function printGrowth(samples, work, sizes) {
  const growth = (name) => {
    const [small, large] = sizes.map((size) => median(samples.of(name, size)));
    return small ? `${(large / small).toFixed(1)} ×` : '';
  };
  printTable(
    ['Work', ...sizes, 'Growth'],
    Object.entries(work).map(([name, label]) => [
      label,
      ...sizes.map((size) => samples.describe(name, size)),
      growth(name),
    ]),
  );
}
