import FFT from 'fft.js';

/** A transform's tables of sines take longer to build than to use. */
const transforms = new Map<number, { fft: FFT; scratch: Float64Array }>();

function transformOf(size: number): { fft: FFT; scratch: Float64Array } {
  let transform = transforms.get(size);
  if (!transform) {
    transform = { fft: new FFT(size), scratch: new Float64Array(2 * size) };
    transforms.set(size, transform);
  }
  return transform;
}

/** The smallest size of transform that holds so many terms. */
export function transformSize(terms: number): number {
  return 2 ** Math.max(Math.ceil(Math.log2(terms)), 3);
}

/**
 * Replaces a real series, whose length is a transform size, by the series whose Fourier transform
 * is a function of its own. `change` rewrites the complex number at `spectrum[at]`, `spectrum[at + 1]`,
 * and must map conjugates to conjugates.
 */
export function changeSpectrum(
  series: Float64Array,
  change: (spectrum: Float64Array, at: number) => void,
): void {
  const size = series.length;
  const { fft, scratch: spectrum } = transformOf(size);
  fft.realTransform(spectrum, series);
  // The way back is the Hartley transform, which is its own inverse and needs only real input.
  for (let k = 0; k <= size / 2; k++) {
    change(spectrum, 2 * k);
    series[k] = spectrum[2 * k] - spectrum[2 * k + 1];
    if (k > 0) series[size - k] = spectrum[2 * k] + spectrum[2 * k + 1];
  }
  fft.realTransform(spectrum, series);
  for (let k = 0; k <= size / 2; k++) {
    series[k] = (spectrum[2 * k] - spectrum[2 * k + 1]) / size;
    if (k > 0) series[size - k] = (spectrum[2 * k] + spectrum[2 * k + 1]) / size;
  }
}
