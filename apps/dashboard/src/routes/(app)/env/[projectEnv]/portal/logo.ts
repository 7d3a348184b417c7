/** The portal shows a logo 32 pixels high. This is enough for the sharpest screens. */
const BOX = { width: 480, height: 96 }
/** The platform takes 128 KiB, which is this long in base64. */
const MAX_LENGTH = 174_000
const MAX_FILE_BYTES = 20 * 2 ** 20

/** Any picture that the browser can show, as a small PNG. Drawing it leaves an SVG's scripts and a photo's metadata behind. */
export async function toLogo(file: File): Promise<string> {
  if (file.size > MAX_FILE_BYTES) throw new Error(`${file.name} is over 20 MiB. Choose a smaller image.`)
  // Browsers recognise other formats by their bytes, whatever the file is called.
  const isSvg = /^\s*(<.*)?<svg[\s>]/s.test(await file.slice(0, 4096).text())
  const image = new Image()
  image.src = await toDataUrl(new Blob([file], { type: isSvg ? 'image/svg+xml' : 'image/png' }))
  await image.decode().catch(() => {
    throw new Error(`${file.name} is not an image that can be shown. Choose a PNG, JPEG, WebP, GIF or SVG.`)
  })

  const width = image.naturalWidth || BOX.height
  const height = image.naturalHeight || BOX.height
  for (let scale = Math.min(BOX.width / width, BOX.height / height, isSvg ? Infinity : 1); ; scale *= 0.8) {
    const canvas = document.createElement('canvas')
    canvas.width = Math.ceil(width * scale)
    canvas.height = Math.ceil(height * scale)
    const context = canvas.getContext('2d') as CanvasRenderingContext2D
    context.imageSmoothingQuality = 'high'
    context.drawImage(image, 0, 0, canvas.width, canvas.height)
    const logo = canvas.toDataURL('image/png')
    if (logo.length <= MAX_LENGTH) return logo
  }
}

function toDataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as string)
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(blob)
  })
}
