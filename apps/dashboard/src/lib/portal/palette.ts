export type Theme = 'light' | 'dark'

type Rgb = [number, number, number]

export const DEFAULT_COLOUR = '#5048e5'

/** The tokens of app.css that the owner's colour is set against. */
export const NEUTRALS = {
  light: {
    canvas: '#fafafb',
    surface: '#ffffff',
    wash: '#f2f2f5',
    line: '#e7e7ec',
    ink: '#18181d',
    muted: '#62626f',
  },
  dark: {
    canvas: '#0c0c0f',
    surface: '#141418',
    wash: '#222229',
    line: '#2a2a33',
    ink: '#ededf1',
    muted: '#a0a0ad',
  },
} as const

const WHITE: Rgb = [255, 255, 255]
const BLACK: Rgb = [0, 0, 0]

/** WCAG asks 4.5 of text and 3 of graphics. The rest is for a button, which dims under the pointer. */
const TEXT = 4.8
const GRAPHIC = 3

const read = (hex: string): Rgb => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)) as Rgb

const write = (rgb: Rgb): string => `#${rgb.map((part) => part.toString(16).padStart(2, '0')).join('')}`

const mix = (from: Rgb, to: Rgb, share: number): Rgb =>
  from.map((part, index) => Math.round(part + ((to[index] as number) - part) * share)) as Rgb

function luminance(rgb: Rgb): number {
  const [red, green, blue] = rgb
    .map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4)) as Rgb
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05)
  return Math.max(ratio, 1 / ratio)
}

/** The colour, moved no further towards `end` than it takes to stand out from each of the backgrounds. */
function standingOut(colour: Rgb, end: Rgb, ratio: number, ...backgrounds: Rgb[]): Rgb {
  for (let percent = 0; percent < 100; percent++) {
    const moved = mix(colour, end, percent / 100)
    if (backgrounds.every((background) => contrast(moved, background) >= ratio)) return moved
  }
  return end
}

/** The colour tokens for an owner's `#rrggbb`: as near to it as stays readable, whatever it is. */
export function paletteOf(colour: string, theme: Theme) {
  const given = read(colour)
  const surface = read(NEUTRALS[theme].surface)
  const isDark = theme === 'dark'
  const away = isDark ? WHITE : BLACK

  // A pale colour keeps its look, under dark text. Any other is deepened until white text reads.
  const visible = standingOut(given, away, isDark ? GRAPHIC : 1.3, surface)
  const isPale = contrast(visible, WHITE) < 3.2
  const plot = standingOut(given, away, isDark ? 4 : GRAPHIC, surface)
  const wash = mix(surface, plot, isDark ? 0.13 : 0.08)
  return {
    brand: write(isPale ? visible : standingOut(visible, BLACK, TEXT, WHITE)),
    'on-brand': isPale ? NEUTRALS.dark.canvas : write(WHITE),
    accent: write(standingOut(given, away, isDark ? 6.5 : TEXT, wash, read(NEUTRALS[theme].wash))),
    'accent-wash': write(wash),
    'plot-brand': write(plot),
  }
}

/** Red, orange or yellow: too like the amber in which charts show refusals. */
export function isWarm(colour: string): boolean {
  const [red, green, blue] = read(colour)
  return red > blue + 60 && red > green - 30
}

/** Whether much of a see-through image, given as RGBA bytes, would be lost on this theme's surface. */
export function fadesInto(pixels: Uint8ClampedArray, theme: Theme): boolean {
  const surface = read(NEUTRALS[theme].surface)
  const drawn: Rgb[] = []
  for (let at = 0; at < pixels.length; at += 4) {
    if ((pixels[at + 3] as number) > 127) drawn.push([...pixels.subarray(at, at + 3)] as Rgb)
  }
  const isSeeThrough = drawn.length < (0.85 * pixels.length) / 4
  const least = theme === 'dark' ? 2 : 1.25
  return (
    isSeeThrough && drawn.filter((pixel) => contrast(pixel, surface) < least).length > 0.35 * drawn.length
  )
}

export function setColours(element: HTMLElement, tokens: Record<string, string>): void {
  for (const [name, value] of Object.entries(tokens)) element.style.setProperty(`--color-${name}`, value)
}
