// What a file's bytes tell about it.

import { createHash } from 'node:crypto';
import { parseMediaType } from '../../lib/media-type.ts';

/** In hex. Only these are shown in a browser. file-type is too lenient about them: it takes "GIFT" for a GIF. */
const IMAGE_SIGNATURES = {
  'image/png': /^89504e470d0a1a0a/,
  'image/jpeg': /^ffd8ff/,
  'image/gif': /^474946383[79]61/,
  'image/webp': /^52494646.{8}57454250/,
};
const UNKNOWN_TYPE = 'application/octet-stream';
/** What clients send when nobody has told them the type. */
const DEFAULT_TYPES = [UNKNOWN_TYPE, 'application/x-www-form-urlencoded', '*/*'];
const MAX_TYPE_LENGTH = 255;
/** As many as file-type asks for. */
const HEAD_BYTES = 4100;

export const isImage = (type: string) => Object.hasOwn(IMAGE_SIGNATURES, type);

/** Measures a file as its bytes pass. */
export class Contents {
  size = 0;
  private readonly hash = createHash('sha256');
  private head = Buffer.alloc(0);

  add(bytes: Buffer): void {
    this.hash.update(bytes);
    if (this.size < HEAD_BYTES)
      this.head = Buffer.concat([this.head, bytes.subarray(0, HEAD_BYTES - this.size)]);
    this.size += bytes.length;
  }

  async describe(declaredType = '') {
    return {
      size: this.size,
      sha256: this.hash.digest('hex'),
      content_type: await this.typeOf(declaredType),
    };
  }

  /** The client is believed, except about images. It can tell a CSV from other text, and a document from its ZIP. */
  private async typeOf(declaredType: string): Promise<string> {
    const start = this.head.toString('hex', 0, 12);
    const [imageType] = Object.entries(IMAGE_SIGNATURES).find(([, signature]) => signature.test(start)) ?? [];
    if (imageType) return imageType;
    const declared = parseMediaType(declaredType)?.essence ?? UNKNOWN_TYPE;
    if (!DEFAULT_TYPES.includes(declared) && declared.length <= MAX_TYPE_LENGTH && !isImage(declared))
      return declared;
    const { fileTypeFromBuffer } = await import('file-type');
    // It can fail on the head of an archive.
    const { mime = UNKNOWN_TYPE } = (await fileTypeFromBuffer(this.head).catch(() => undefined)) ?? {};
    return isImage(mime) ? UNKNOWN_TYPE : mime;
  }
}
