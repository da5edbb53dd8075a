package org.gerve.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.gerve.input.GerveException;

/**
 * The envelope of a saved model: signature, version, length, body and checksum. The body is parsed
 * only once the checksum holds. docs/model-format.md has the layout.
 */
final class ModelFile {
  private static final int VERSION = 3;
  private static final byte[] SIGNATURE = "GERVEMDL".getBytes(StandardCharsets.US_ASCII);
  private static final int HEADER = SIGNATURE.length + 2 * Integer.BYTES;
  private static final String REMEDY = " Restore it from a copy, or fit the model again.";

  private ModelFile() {}

  static void write(Model model, OutputStream out) throws IOException {
    byte[] body = ModelEncoder.encode(model);
    byte[] header =
        ByteBuffer.allocate(HEADER).put(SIGNATURE).putInt(VERSION).putInt(body.length).array();
    out.write(header);
    out.write(body);
    out.write(checksum(header, body));
    out.flush();
  }

  static Model read(InputStream in) throws IOException {
    byte[] header = in.readNBytes(HEADER);
    int signed = Math.min(header.length, SIGNATURE.length);
    if (!Arrays.equals(header, 0, signed, SIGNATURE, 0, signed)) {
      throw new GerveException(
          "This is not a saved GERVE model, or its start is damaged. Give a model that GERVE wrote,"
              + " such as model.gerve in an output folder.");
    }
    ByteBuffer fields = ByteBuffer.wrap(whole(header, HEADER)).position(SIGNATURE.length);
    int version = fields.getInt();
    int length = fields.getInt();
    if (version > VERSION) {
      throw new GerveException(
          "The saved model has format version %s, newer than the version %s that this GERVE reads, or is damaged. Update GERVE, or fit the model again."
              .formatted(version, VERSION));
    }
    if (version < 1 || length < 0) {
      throw new GerveException("The saved model is damaged: its header is invalid." + REMEDY);
    }
    // readNBytes grows with the bytes that arrive, so a damaged length cannot exhaust the heap.
    byte[] body = whole(in.readNBytes(length), length);
    byte[] stored = whole(in.readNBytes(Integer.BYTES), Integer.BYTES);
    if (!Arrays.equals(stored, checksum(header, body))) {
      throw new GerveException("The saved model is damaged: its checksum is wrong." + REMEDY);
    }
    try {
      return ModelDecoder.decode(body, version);
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw new GerveException("The saved model is damaged: its parts do not agree." + REMEDY, e);
    }
  }

  private static byte[] whole(byte[] bytes, int expected) {
    if (bytes.length < expected) {
      throw new GerveException("The saved model is truncated or damaged: it ends early." + REMEDY);
    }
    return bytes;
  }

  private static byte[] checksum(byte[] header, byte[] body) {
    CRC32 crc = new CRC32();
    crc.update(header);
    crc.update(body);
    return ByteBuffer.allocate(Integer.BYTES).putInt((int) crc.getValue()).array();
  }
}
