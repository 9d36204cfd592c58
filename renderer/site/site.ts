// The script of an exported web site. It runs in any browser, and is no part of the app's window.
import { leaveFor, setUpAddresses } from './addresses';
import { setUpBlocks } from './blocks';
import { setUpOutline } from './outline';
import { setUpSearch } from './search';
import { setUpSidebar } from './sidebar';
import { applyTheme, setUpTheme } from './theme';

const { movedTo, missing } = document.currentScript?.dataset ?? {};

function setUpPage(): void {
  setUpAddresses(missing !== undefined);
  setUpTheme();
  setUpBlocks();
  setUpSidebar();
  setUpOutline();
  setUpSearch();
}

// Before anything is drawn, so that a dark page never flashes white.
applyTheme();

if (movedTo) leaveFor(movedTo);
else addEventListener('DOMContentLoaded', setUpPage);
