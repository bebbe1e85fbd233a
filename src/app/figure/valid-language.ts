// uPlot formats with the browser's language as it loads. Under a POSIX locale Chromium calls that "en-US@posix", which
// Intl refuses, and the whole page would stay blank.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, 'language', { value: 'en' });
}
