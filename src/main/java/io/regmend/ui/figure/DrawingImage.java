package io.regmend.ui.figure;

import io.regmend.layout.Box;
import io.regmend.layout.Drawing;
import io.regmend.layout.Text;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A whole drawing as an image. Like the other exports, it is dark on white and has no marks of a step. */
public final class DrawingImage {
    /** Pixels per unit of the drawing, which gives about 300 per inch. */
    private static final double SCALE = 3;

    private static final double MOST_PIXELS = 24_000_000;
    private static final double LONGEST_SIDE = 32_000;

    /** The side of the tiles that are painted. A canvas is one texture, and graphics cards limit its size. */
    private static final int TILE = 2048;

    private static final double NOTE_HEIGHT = 24;

    private DrawingImage() {}

    /** Paints the image. Call it on the UI thread. */
    public static Image of(Drawing drawing) {
        Box box = drawing.bounds();
        Optional<Text> note = drawing.note().map(words -> new Text(words.text(), box.centre(), Text.SMALL_SIZE));
        double wide = Math.max(
                box.width(), note.map(text -> text.width() + NOTE_HEIGHT).orElse(0.0));
        double high = box.height() + (note.isPresent() ? NOTE_HEIGHT : 0);
        double scale =
                Math.min(SCALE, Math.min(Math.sqrt(MOST_PIXELS / (wide * high)), LONGEST_SIDE / Math.max(wide, high)));
        int width = (int) Math.ceil(wide * scale);
        int height = (int) Math.ceil(high * scale);
        WritableImage image = new WritableImage(width, height);
        Figure figure = new Figure(drawing, false, new Pane());
        Camera corner = new Camera(box.left(), box.top(), scale);
        for (int y = 0; y < height; y += TILE) {
            for (int x = 0; x < width; x += TILE) {
                int across = Math.min(TILE, width - x);
                int down = Math.min(TILE, height - y);
                Canvas tile = new Canvas(across, down);
                figure.paint(tile, corner.panned(-x - across / 2.0, -y - down / 2.0));
                if (note.isPresent()) {
                    GraphicsContext canvas = tile.getGraphicsContext2D();
                    canvas.setFill(Color.BLACK);
                    canvas.setFont(Font.font(Text.FONT, Text.SMALL_SIZE * scale));
                    canvas.fillText(
                            note.get().text(), NOTE_HEIGHT / 2 * scale - x, height - NOTE_HEIGHT / 2 * scale - y);
                }
                image.getPixelWriter()
                        .setPixels(x, y, across, down, tile.snapshot(null, null).getPixelReader(), 0, 0);
            }
        }
        return image;
    }

    /** The bytes of a PNG file. Any thread may call it. */
    public static byte[] png(Image image) {
        int width = (int) image.getWidth();
        BufferedImage pixels = new BufferedImage(width, (int) image.getHeight(), BufferedImage.TYPE_INT_RGB);
        int[] row = new int[width];
        for (int y = 0; y < pixels.getHeight(); y++) {
            image.getPixelReader().getPixels(0, y, width, 1, PixelFormat.getIntArgbInstance(), row, 0, width);
            pixels.setRGB(0, y, width, 1, row, 0, width);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(pixels, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
