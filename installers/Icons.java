import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.imageio.ImageIO;

/** Writes the window's icon to a folder in each platform's format: SIZE.png, quell.ico and quell.icns. */
public final class Icons {
    private static final List<Integer> SIZES = List.of(16, 24, 32, 48, 64, 128, 256);

    /** The kinds of entry that hold a PNG, with their pixels. The first two are 16 and 32 points at twice the density. */
    private static final SortedMap<String, Integer> ICNS_KINDS =
            new TreeMap<>(Map.of("ic11", 32, "ic12", 64, "ic07", 128, "ic08", 256));

    private Icons() {}

    public static void main(String[] arguments) throws IOException {
        BufferedImage original = ImageIO.read(Path.of(arguments[0]).toFile());
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        SortedMap<Integer, byte[]> pngs = new TreeMap<>();
        for (int size : SIZES) {
            pngs.put(size, png(original, size));
            Files.write(folder.resolve(size + ".png"), pngs.get(size));
        }
        Files.write(folder.resolve("quell.ico"), ico(pngs));
        Files.write(folder.resolve("quell.icns"), icns(pngs));
    }

    private static byte[] png(BufferedImage original, int size) throws IOException {
        BufferedImage scaled = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = scaled.createGraphics();
        graphics.drawImage(original.getScaledInstance(size, size, Image.SCALE_AREA_AVERAGING), 0, 0, null);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(scaled, "png", bytes);
        return bytes.toByteArray();
    }

    private static byte[] ico(SortedMap<Integer, byte[]> pngs) {
        int offset = 6 + 16 * pngs.size();
        int length = offset + pngs.values().stream().mapToInt(png -> png.length).sum();
        ByteBuffer file = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        file.putShort((short) 0).putShort((short) 1).putShort((short) pngs.size());
        for (Map.Entry<Integer, byte[]> entry : pngs.entrySet()) {
            // The format spells 256 as 0.
            byte side = entry.getKey().byteValue();
            file.put(side).put(side).putShort((short) 0).putShort((short) 1).putShort((short) 32);
            file.putInt(entry.getValue().length).putInt(offset);
            offset += entry.getValue().length;
        }
        pngs.values().forEach(file::put);
        return file.array();
    }

    private static byte[] icns(Map<Integer, byte[]> pngs) {
        ByteArrayOutputStream entries = new ByteArrayOutputStream();
        ICNS_KINDS.forEach((kind, size) -> entries.writeBytes(chunk(kind, pngs.get(size))));
        return chunk("icns", entries.toByteArray());
    }

    private static byte[] chunk(String kind, byte[] content) {
        return ByteBuffer.allocate(8 + content.length)
                .put(kind.getBytes(StandardCharsets.US_ASCII))
                .putInt(8 + content.length)
                .put(content)
                .array();
    }
}
