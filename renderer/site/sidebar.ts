import { part, scrollIntoList } from './elements';

/** On a narrow screen, the sidebar covers the page until a link is chosen. */
export function setUpSidebar(): void {
  const [button, sidebar] = [part('MenuButton', HTMLButtonElement), part('Sidebar', HTMLElement)];
  const page = part('Page', HTMLElement);
  const current = sidebar.querySelector<HTMLElement>('[aria-current=page]');
  if (current) scrollIntoList(current, sidebar);

  function show(isOpen: boolean): void {
    button.setAttribute('aria-expanded', String(isOpen));
    document.body.classList.toggle('menu-open', isOpen);
    page.inert = isOpen;
    if (isOpen) current?.focus();
  }

  button.addEventListener('click', () => show(!page.inert));
  addEventListener('click', ({ target }) => {
    if (target === document.body || (target instanceof Element && target.closest('a'))) show(false);
  });
  addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape' || !page.inert) return;
    show(false);
    button.focus();
  });
  addEventListener('resize', () => {
    if (button.offsetParent === null) show(false);
  });
}
