import { app, session, shell } from 'electron';

const LINK_SCHEMES = /^(https?|mailto):/i;
const LOCAL_SCHEMES = /^(plaice|data|blob|about|devtools):/;
/** With a number after it, the host of a web site that a window previews. */
export const SITE_HOST = 'site-';

/** Hands a link to the user's browser or mail program. */
export async function openLink(url: string): Promise<void> {
  if (!LINK_SCHEMES.test(url)) throw new Error('Plaice opens only http, https and mailto links.');
  await shell.openExternal(new URL(url).href);
}

/** No page may use the network, ask for a device, open a window or leave its own site. */
export function lockDown(): void {
  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !LOCAL_SCHEMES.test(url) }),
  );
  defaultSession.setPermissionRequestHandler((_, permission, answer) =>
    answer(permission.startsWith('clipboard')),
  );
  defaultSession.setPermissionCheckHandler((_, permission) => permission.startsWith('clipboard'));
  // Chromium's own checker downloads its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);

  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => {
      const isPreview =
        !event.isMainFrame &&
        ['about:', `plaice://${SITE_HOST}`].some((start) => event.url.startsWith(start));
      const isInManual = [contents.getURL(), event.url].every((url) => url.startsWith('plaice://manual/'));
      if (!isPreview && !isInManual) event.preventDefault();
    });
  });
}
