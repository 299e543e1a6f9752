package org.directedhierarchy.report;

/** A rectangle of a figure, in pixels. */
record Box(double left, double top, double right, double bottom) {
    static Box around(Point centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    Point centre() {
        return new Point((left + right) / 2, (top + bottom) / 2);
    }

    boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    boolean isCrossedBy(Point from, Point to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double offLine = dx * (centre().y() - from.y()) - dy * (centre().x() - from.x());
        return overlaps(around(from.between(to, 0.5), Math.abs(dx), Math.abs(dy)))
                && 2 * Math.abs(offLine) < Math.abs(dx) * height() + Math.abs(dy) * width();
    }

    boolean contains(Box other) {
        return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
    }
}
