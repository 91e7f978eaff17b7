package org.switchback.io.plot;

import java.awt.Color;
import org.switchback.geometry.Contacts;
import org.switchback.numeric.Geometry;

/** A small planar cluster as discs, with a line for each contact. */
public final class AtomsPanel {
    /** With its title, a panel of this size leaves a square to draw in. */
    public static final int WIDTH = 240;

    public static final int HEIGHT = 252;

    /** In bond lengths: room for seven atoms in two rows. */
    private static final double SIDE = 4.6;

    private AtomsPanel() {}

    /** The position holds x, y, z of each atom, about the centroid. */
    public static Panel of(String title, double[] position, double bondLength) {
        Panel panel = Panel.ofPlane(title, Window.square(SIDE * bondLength));
        panel.plot.getDomainAxis().setVisible(false);
        panel.plot.getRangeAxis().setVisible(false);
        panel.plot.setOutlineVisible(false);
        Points atoms = new Points();
        Points contacts = new Points();
        for (int i = 0; i < position.length / 3; i++) {
            atoms.add(position[3 * i], position[3 * i + 1]);
            for (int j = 0; j < i; j++) {
                if (Math.sqrt(Geometry.squaredDistance(position, i, j)) < Contacts.RANGE * bondLength) {
                    contacts.add(position[3 * i], position[3 * i + 1])
                            .add(position[3 * j], position[3 * j + 1])
                            .gap();
                }
            }
        }
        panel.line("", contacts, Color.GRAY, 2);
        panel.marks("", atoms, Panel.COLOURS.get(0), Panel.disc(26));
        return panel;
    }
}
