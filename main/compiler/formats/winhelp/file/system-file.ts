import { ByteWriter } from '../../binary/byte-writer';
import type { HelpModel } from '../model/model';
import { long, stringz } from './fields';

const SYSTEM_MAGIC = 0x036c;
const WINDOWS_95_VERSION = { major: 1, minor: 33 };
const NOT_COMPRESSED = 0;
const RECORD_TYPE = { title: 1, copyright: 2, contents: 3, config: 4, lcid: 9, charset: 11 };
/** The language comes after this many bytes that are left as zeros. */
const LCID_UNUSED_SIZE = 8;
const US_ENGLISH = 0x0409;
/** The ANSI charset, in the five bytes that Halibut's files give it. */
const ANSI_CHARSET = Uint8Array.of(0, 0, 0, 0, 2);
const UP_BUTTON = '"btn_up"';
const OPENING_MACROS = [
  'CB("btn_about","&About","About()")',
  `CB(${UP_BUTTON},"&Up","Contents()")`,
  'BrowseButtons()',
];

/** The macro that points a topic's Up button at the context `up`, or disables it. */
export function upButtonMacro(up: string | undefined): string {
  return up === undefined ? `DB(${UP_BUTTON})` : `CBB(${UP_BUTTON},"JI(\`',\`${up}')");EB(${UP_BUTTON})`;
}

/** |SYSTEM. `contents` is the TOPICOFFSET of the topic to open first. */
export function systemFile({ title, copyright }: HelpModel, contents: number, date: Date): Uint8Array {
  const file = new ByteWriter()
    .u16(SYSTEM_MAGIC)
    .u16(WINDOWS_95_VERSION.minor)
    .u16(WINDOWS_95_VERSION.major)
    .u32(Math.floor(date.getTime() / 1000)) // GenDate
    .u16(NOT_COMPRESSED); // Flags
  const addSystemRec = (recordType: number, data: Uint8Array): void => {
    file.u16(recordType).u16(data.length).bytes(data);
  };

  addSystemRec(RECORD_TYPE.lcid, new ByteWriter().zeros(LCID_UNUSED_SIZE).u16(US_ENGLISH).finish());
  addSystemRec(RECORD_TYPE.charset, ANSI_CHARSET);
  for (const macro of OPENING_MACROS) addSystemRec(RECORD_TYPE.config, stringz(macro));
  if (title) addSystemRec(RECORD_TYPE.title, stringz(title));
  if (copyright) addSystemRec(RECORD_TYPE.copyright, stringz(copyright));
  addSystemRec(RECORD_TYPE.contents, long(contents));
  return file.finish();
}
