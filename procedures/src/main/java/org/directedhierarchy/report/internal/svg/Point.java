package org.directedhierarchy.report.internal.svg;

/** A point of a figure, in pixels from the top left. */
public record Point(double x, double y) {
    /** The angle runs anticlockwise from the right. */
    public Point atAngle(double angle, double distance) {
        return new Point(x + distance * Math.cos(angle), y - distance * Math.sin(angle));
    }

    /** The point this share of the way to another. */
    public Point between(Point other, double share) {
        return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }

    /** The point so many pixels on the way to another, but not past it. */
    public Point towards(Point other, double pixels) {
        return between(other, pixels / Math.max(pixels, distance(other)));
    }

    public double distance(Point other) {
        return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
    }

    /** As in an SVG path. */
    @Override
    public String toString() {
        return Numbers.coordinate(x) + " " + Numbers.coordinate(y);
    }
}
