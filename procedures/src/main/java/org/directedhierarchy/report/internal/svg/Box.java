package org.directedhierarchy.report.internal.svg;

/** A rectangle of a figure, in pixels. */
public record Box(double left, double top, double right, double bottom) {
    public static Box around(Point centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Point centre() {
        return new Point((left + right) / 2, (top + bottom) / 2);
    }

    public boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    public boolean isCrossedBy(Point from, Point to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double offLine = dx * (centre().y() - from.y()) - dy * (centre().x() - from.x());
        return overlaps(around(from.between(to, 0.5), Math.abs(dx), Math.abs(dy)))
                && 2 * Math.abs(offLine) < Math.abs(dx) * height() + Math.abs(dy) * width();
    }

    public boolean contains(Box other) {
        return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
    }
}
