import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { NEUTRALS, paletteOf } from '../../apps/dashboard/src/lib/portal/palette.ts'

/** WCAG 2's contrast ratio. `brightness` is the filter that a button gets under the pointer. */
function contrast(one, other, brightness = 1) {
  const [high, low] = [one, other]
    .map((hex) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
        const part = (Buffer.from(hex.slice(1), 'hex')[index] / 255) * brightness
        return sum + weight * (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4)
      }, 0.05),
    )
    .sort((a, b) => b - a)
  return high / low
}

const STEPS = [0, 36, 73, 109, 128, 146, 182, 219, 255]
const COLOURS = STEPS.flatMap((red) =>
  STEPS.flatMap((green) => STEPS.map((blue) => `#${Buffer.from([red, green, blue]).toString('hex')}`)),
)

test.each(['light', 'dark'])('any colour of an owner stays readable in the %s theme', (theme) => {
  const { canvas, surface, wash, muted } = NEUTRALS[theme]
  const unreadable = COLOURS.filter((colour) => {
    const palette = paletteOf(colour, theme)
    const texts = [
      ...[1, 0.95].map((brightness) => contrast(palette['on-brand'], palette.brand, brightness)),
      ...[canvas, surface, wash, palette['accent-wash']].map((behind) => contrast(palette.accent, behind)),
      contrast(muted, palette['accent-wash']),
    ]
    return Math.min(...texts) < 4.5 || contrast(palette['plot-brand'], surface) < 3
  })
  expect(unreadable).toEqual([])
})

test('a colour that is readable as it is stays as it is', () => {
  expect(paletteOf('#0f766e', 'light')).toMatchObject({ brand: '#0f766e', 'on-brand': '#ffffff' })
  expect(paletteOf('#ffcc00', 'dark')).toMatchObject({ brand: '#ffcc00', accent: '#ffcc00' })
})

test("the palette is worked out against the style sheet's own colours", () => {
  const css = readFileSync(new URL('../../apps/dashboard/src/app.css', import.meta.url), 'utf8')
  for (const [name, light] of Object.entries(NEUTRALS.light)) {
    expect(css).toContain(
      `--color-${name}: light-dark(${light.replace('#ffffff', '#fff')}, ${NEUTRALS.dark[name]})`,
    )
  }
})
