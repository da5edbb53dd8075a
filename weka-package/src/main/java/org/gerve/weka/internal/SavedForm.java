package org.gerve.weka.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.gerve.input.GerveException;
import org.gerve.result.Model;
import org.jspecify.annotations.Nullable;

/**
 * A clusterer as it is stored. The bytes name no class or field, so code can change under them.
 *
 * <pre>
 * version 1:  int version, int length, int CRC-32 of the body, body
 * body:       int n, n times (text name, text value), boolean debug, boolean unchecked,
 *             boolean built, and if built:
 *             int width, int n, n times int attribute, int n, n times text note, Model.write,
 *             and unless the body ends: int n, n times (int column, double constant),
 *             and unless it ends then: int n, n times (int row, text name)
 * text:       int length, UTF-8
 * </pre>
 *
 * @param settings the text of each setting that is off its default
 * @param unchecked Weka's doNotCheckCapabilities
 */
public record SavedForm(
    Map<String, String> settings, boolean debug, boolean unchecked, @Nullable Fitted fitted) {
  /** The refusal of bytes that are not what was written. */
  public static final String DAMAGED =
      "The saved GERVE model is damaged or incomplete. Restore the file, or build and save again.";

  private static final int VERSION = 1;

  public void write(ObjectOutputStream out) throws IOException {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    writeBody(new DataOutputStream(buffer));
    byte[] body = buffer.toByteArray();
    out.writeInt(VERSION);
    out.writeInt(body.length);
    out.writeInt(checksum(body));
    out.write(body);
  }

  private void writeBody(DataOutputStream out) throws IOException {
    out.writeInt(settings.size());
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      writeText(out, setting.getKey());
      writeText(out, setting.getValue());
    }
    out.writeBoolean(debug);
    out.writeBoolean(unchecked);
    out.writeBoolean(fitted != null);
    if (fitted != null) {
      out.writeInt(fitted.columns().width());
      out.writeInt(fitted.columns().attributes().size());
      for (int attribute : fitted.columns().attributes()) {
        out.writeInt(attribute);
      }
      out.writeInt(fitted.notes().size());
      for (String note : fitted.notes()) {
        writeText(out, note);
      }
      fitted.model().write(out);
      out.writeInt(fitted.constants().columns().size());
      for (Constants.Constant constant : fitted.constants().columns()) {
        out.writeInt(constant.column());
        out.writeDouble(constant.value());
      }
      out.writeInt(fitted.rowNames().byRow().size());
      for (Map.Entry<Integer, String> name : fitted.rowNames().byRow().entrySet()) {
        out.writeInt(name.getKey());
        writeText(out, name.getValue());
      }
    }
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws InvalidObjectException if the bytes are damaged or from a newer version
   */
  public static SavedForm read(ObjectInputStream in) throws InvalidObjectException {
    try {
      return readBody(new DataInputStream(new ByteArrayInputStream(checkedBody(in))));
    } catch (GerveException e) {
      throw refusal(String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw refusal(DAMAGED, e);
    }
  }

  private static byte[] checkedBody(ObjectInputStream in) throws IOException {
    int version = in.readInt();
    if (version > VERSION) {
      throw new GerveException(
          "The model was saved by a newer GERVE (format %s; this one reads up to %s). Update the package."
              .formatted(version, VERSION));
    }
    int length = in.readInt();
    int checksum = in.readInt();
    // readNBytes grows with what is there, so a damaged length allocates nothing huge.
    byte[] body = in.readNBytes(Math.max(0, length));
    if (version < 1 || body.length != length || checksum(body) != checksum) {
      throw new GerveException(DAMAGED);
    }
    return body;
  }

  private static SavedForm readBody(DataInputStream in) throws IOException {
    Map<String, String> settings = new LinkedHashMap<>();
    for (int n = in.readInt(); n > 0; n--) {
      settings.put(readText(in), readText(in));
    }
    boolean debug = in.readBoolean();
    boolean unchecked = in.readBoolean();
    return new SavedForm(settings, debug, unchecked, in.readBoolean() ? readFitted(in) : null);
  }

  private static Fitted readFitted(DataInputStream in) throws IOException {
    int width = in.readInt();
    List<Integer> attributes = new ArrayList<>();
    for (int n = in.readInt(); n > 0; n--) {
      attributes.add(in.readInt());
    }
    List<String> notes = new ArrayList<>();
    for (int n = in.readInt(); n > 0; n--) {
      notes.add(readText(in));
    }
    Model model = Model.read(in);
    // The first release stored no constants, and its models keep the densities that they had.
    List<Constants.Constant> constants = new ArrayList<>();
    for (int n = in.available() > 0 ? in.readInt() : 0; n > 0; n--) {
      constants.add(new Constants.Constant(in.readInt(), in.readDouble()));
    }
    Map<Integer, String> names = new LinkedHashMap<>();
    for (int n = in.available() > 0 ? in.readInt() : 0; n > 0; n--) {
      names.put(in.readInt(), readText(in));
    }
    return new Fitted(
        model,
        new Columns(width, attributes),
        new Constants(constants),
        notes,
        new RowNames(names));
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private static int checksum(byte[] body) {
    CRC32 crc = new CRC32();
    crc.update(body);
    return (int) crc.getValue();
  }

  private static InvalidObjectException refusal(String message, Exception cause) {
    InvalidObjectException refusal = new InvalidObjectException(message);
    refusal.initCause(cause);
    return refusal;
  }
}
