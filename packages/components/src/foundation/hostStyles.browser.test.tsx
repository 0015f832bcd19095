import { render } from '@testing-library/react';
import preflight from 'tailwindcss/preflight.css?raw';
import { afterEach, expect, test } from 'vitest';
import { ThreeMonthCalendar } from '../three-month-calendar';
import { shop } from '../three-month-calendar/testing/shop';
import { Button, Chip, Input, Notice, Root, Switch, Tabs, TimeZonePicker, plusIcon } from './internal';
import { Everything } from './testing/Everything';

const HOSTS = {
  'Tailwind, in its layers': `@layer theme, base, components, utilities; @layer base { ${preflight} }`,
  "Tailwind's preflight, in no layer": preflight,
  'a classic reset': `div, span, p, ul, li, strong, label, table, thead, tbody, tr, th, td {
    margin: 0; padding: 0; border: 0; font-size: 100%; font: inherit; vertical-align: baseline }
    table { border-collapse: collapse; border-spacing: 0 } * { outline: 0 }`,
  'a reset of everything': '*:where(:not(html, body, svg, svg *)) { all: unset; display: revert }',
  'styles for bare elements': `button, select, input { padding: 1em; background: red; border-radius: 0 }
    table td, table th { padding: 1em; border: 1px solid; text-align: left } tr { background: pink } li { margin: 1em }`,
};

const Sample = () => (
  <div style={{ width: 900, font: '16px/1.5 sans-serif' }}>
    <ThreeMonthCalendar
      calendar={shop}
      today="2026-12-21"
      defaultValue="2026-12-24"
      diary={{ markedDates: (from) => [from] }}
    />
    <Root name="sample" card>
      <Tabs label="Parts" tabs={[{ id: 'a', label: 'One' }]} value="a" onChange={() => {}}>
        <Button icon={plusIcon}>Add</Button>
        <Input aria-label="Name" />
        <Switch label="Open" checked />
        <Chip>Bavaria</Chip>
        <Notice>Merged</Notice>
        <TimeZonePicker />
      </Tabs>
    </Root>
  </div>
);

const added = [];
function addStyle(css, where = 'append') {
  added.push(Object.assign(document.createElement('style'), { textContent: css }));
  document.head[where](added.at(-1));
}
afterEach(() => added.splice(0).forEach((style) => style.remove()));

const LOOK = [
  'width',
  'height',
  'padding',
  'margin',
  'color',
  'backgroundColor',
  'borderTopWidth',
  'borderRadius',
  'fontSize',
  'fontWeight',
  'textAlign',
];

/** How each element looks, and each pseudo-element that is drawn. */
const looks = (root) =>
  [...root.querySelectorAll('.daybook, .daybook :not(option)')].flatMap((element) =>
    [null, '::before', '::after'].flatMap((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      if (pseudo && style.content === 'none') return [];
      return `${element.localName}.${element.getAttribute('class')}${pseudo ?? ''} ${LOOK.map((name) => style[name]).join('|')}`;
    }),
  );

test.each(
  Object.keys(HOSTS).flatMap((host) => [
    [host, 'prepend'],
    [host, 'append'],
  ]),
)('%s changes nothing (%s)', (host, where) => {
  const bare = render(<Sample />);
  const expected = looks(bare.container);
  bare.unmount();
  addStyle(HOSTS[host], where);
  expect(looks(render(<Sample />).container)).toEqual(expected);
});

test.each(Object.keys(HOSTS))('%s changes none of the other components', async (host) => {
  const { container } = render(
    <div style={{ width: 900, font: '16px/1.5 sans-serif' }}>
      <Everything locale="en-GB" />
    </div>,
  );
  await expect
    .poll(() => container.querySelector('.daybook-skeleton, .daybook-loading'), { timeout: 20_000 })
    .toBeNull();
  const expected = looks(container);
  addStyle(HOSTS[host]);
  for (const transition of document.getAnimations()) transition.cancel();
  const changes = looks(container).flatMap((look, index) =>
    look === expected[index] ? [] : `${expected[index]} -> ${look}`,
  );
  expect([...new Set(changes)].join('\n')).toBe('');
});

test("one class of the app's is enough to restyle a part", () => {
  addStyle('.mine { padding: 1px } .daybook-day { color: rgb(1, 2, 3) }', 'prepend');
  const { container } = render(<ThreeMonthCalendar calendar={shop} className="mine" />);
  expect(getComputedStyle(container.firstChild).padding).toBe('1px');
  expect(getComputedStyle(container.querySelector('[data-date]')).color).toBe('rgb(1, 2, 3)');
});

test('no rule reaches an element outside the components', () => {
  const { container } = render(
    <div className="dark">
      <h1>Title</h1>
      <button data-tone="danger">Go</button>
      <input />
      <ul>
        <li data-today data-diary />
      </ul>
      <table>
        <tbody>
          <tr>
            <td data-date="2026-12-21" />
          </tr>
        </tbody>
      </table>
    </div>,
  );
  const selectors = (rules) =>
    [...rules].flatMap((rule) =>
      rule instanceof CSSStyleRule ? rule.selectorText : selectors(rule.cssRules ?? []),
    );
  const sheet = [...document.styleSheets].find(({ ownerNode }) =>
    ownerNode.textContent.includes('--daybook-accent'),
  );
  const all = selectors(sheet.cssRules).map((selector) => selector.replace(/::(before|after)/g, ''));
  const outside = [document.documentElement, document.body, ...container.querySelectorAll('*')];
  expect(all.length).toBeGreaterThan(100);
  expect(all.filter((selector) => outside.some((element) => element.matches(selector)))).toEqual([]);
});

const [LIGHT, DARK] = ['rgb(255, 255, 255)', 'rgb(19, 19, 22)'];

test.each([
  [{}, {}, LIGHT],
  [{ style: { colorScheme: 'dark' } }, {}, DARK],
  [{ className: 'dark' }, {}, DARK],
  [{ 'data-theme': 'dark' }, {}, DARK],
  [{ className: 'dark' }, { 'data-daybook-theme': 'light' }, LIGHT],
  [{ 'data-daybook-theme': 'light' }, { 'data-daybook-theme': 'dark' }, DARK],
  [{ style: { '--daybook-bg': 'rgb(1, 2, 3)' } }, {}, 'rgb(1, 2, 3)'],
])('within %j and %j the surface is %s', (outer, inner, colour) => {
  const { container } = render(
    <div {...outer}>
      <div {...inner}>
        <Root name="sample" card />
      </div>
    </div>,
  );
  expect(getComputedStyle(container.querySelector('.daybook')).backgroundColor).toBe(colour);
});

test.each([
  ['light dark', 'dark', DARK],
  ['light', 'dark', DARK],
  ['dark', 'light', LIGHT],
])("data-daybook-theme wins over the page's color-scheme: %s, when it is %s", (scheme, theme, colour) => {
  addStyle(`.page, .page > div { color-scheme: ${scheme} }`);
  const { container } = render(
    <div className="page" data-daybook-theme={theme}>
      <div>
        <Root name="sample" card />
      </div>
    </div>,
  );
  expect(getComputedStyle(container.firstChild).colorScheme).toBe(theme);
  expect(getComputedStyle(container.querySelector('.daybook')).backgroundColor).toBe(colour);
});

test.each([
  ['has no width', undefined],
  ['is narrow', 300],
])('a component fits a native dialog that %s', (_, width) => {
  const { container } = render(
    <dialog style={{ width }}>
      <form style={{ display: 'grid' }}>
        <Root name="sample" card />
      </form>
    </dialog>,
  );
  const dialog = container.querySelector('dialog');
  dialog.showModal();
  const { offsetWidth } = dialog.querySelector('.daybook');
  expect(offsetWidth).toBeGreaterThan(256);
  expect(offsetWidth).toBe(dialog.querySelector('form').offsetWidth);
});
