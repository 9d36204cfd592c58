import { create, registerFormat } from 'fontkit/core';
import { TrueTypeCollection } from 'fontkit/formats/TrueTypeCollection';
import { TTFFont } from 'fontkit/formats/TTFFont';

// Its other formats and its shapers would double the time that it takes to load.
registerFormat(TTFFont);
registerFormat(TrueTypeCollection);

export { create };
