export default {
  /** What the page's own code would find. */
  async measure() {
    await new Promise(requestAnimationFrame);
    const { locale, timeZone } = Intl.DateTimeFormat().resolvedOptions();
    const permission = await navigator.permissions?.query({ name: 'geolocation' });
    return {
      width: innerWidth,
      height: innerHeight,
      pixelRatio: Math.round(devicePixelRatio * 1000) / 1000,
      touch: navigator.maxTouchPoints > 0,
      colorScheme: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
      reducedMotion: matchMedia('(prefers-reduced-motion: reduce)').matches,
      print: matchMedia('print').matches,
      locale,
      language: navigator.language,
      timeZone,
      online: navigator.onLine,
      userAgent: navigator.userAgent,
      locationPermission: permission?.state,
      layoutWidth: document.documentElement.clientWidth,
      contentWidth: document.documentElement.scrollWidth,
      responsive: document.querySelector('meta[name=viewport]') !== null,
    };
  },
};
