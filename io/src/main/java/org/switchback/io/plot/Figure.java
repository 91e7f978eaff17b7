package org.switchback.io.plot;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.switchback.io.SafeFiles;

/** Panels side by side under one title, each {@code width} by {@code height} pixels. */
public record Figure(String title, int width, int height, List<Panel> panels) {
    /** What to tell the user when {@link #canDraw} is false. */
    public static final String CANNOT_DRAW = "no plots were drawn, because this Java cannot draw text;"
            + " install fontconfig, a font such as DejaVu, and a JDK with AWT";

    private static final int TITLE_HEIGHT = 34;

    /** Panels of the usual size. */
    public static Figure of(String title, Panel... panels) {
        return new Figure(title, panels.length == 1 ? 720 : 500, 430, List.of(panels));
    }

    /** Whether fonts and AWT's native libraries are there. Minimal systems lack them, and fail in many ways. */
    public static boolean canDraw() {
        try {
            Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
            graphics.drawString("x", 0, 0);
            graphics.dispose();
            return true;
        } catch (RuntimeException | LinkageError | InternalError | AWTError missing) {
            return false;
        }
    }

    /** Replaces the file with a PNG. */
    public void write(Path file) throws IOException {
        BufferedImage image =
                new BufferedImage(width * panels.size(), TITLE_HEIGHT + height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setColor(Panel.INK);
        graphics.setFont(Panel.font(16).deriveFont(Font.BOLD));
        graphics.drawString(
                title, Math.max(0, (image.getWidth() - graphics.getFontMetrics().stringWidth(title)) / 2), 24);
        for (int i = 0; i < panels.size(); i++) {
            panels.get(i).chart.draw(graphics, new Rectangle2D.Double(i * width, TITLE_HEIGHT, width, height));
        }
        graphics.dispose();
        SafeFiles.replaceBytes(file, out -> {
            // Given a plain stream, ImageIO would go through the temporary directory, which may be unusable.
            try (ImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", png);
            }
        });
    }
}
