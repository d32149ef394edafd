package slewsim.internal.radio.raytracing;

import org.hipparchus.complex.Complex;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Directions;

/** The electric field along a ray that left a vertically polarised antenna, through Fresnel reflections. */
final class Polarisation {
    private Vector3D direction;
    private Vector3D real;
    private Vector3D imaginary = Vector3D.ZERO;

    Polarisation(Vector3D direction) {
        this.direction = direction;
        real = vertical(direction);
    }

    /** Reflects off a surface with a unit normal and a complex relative permittivity. */
    void reflect(Vector3D normal, Complex permittivity) {
        double along = Directions.dot(direction, normal);
        double cosine = Math.abs(along);
        Complex root = permittivity.add(cosine * cosine - 1).sqrt();
        Vector3D across = Directions.cross(direction, normal);
        Vector3D s = across.getNormSq() < 1e-18 ? direction.orthogonal() : across.normalize();
        Complex perpendicular = fresnel(new Complex(cosine), root).multiply(component(s));
        Complex parallel =
                fresnel(permittivity.multiply(cosine), root).multiply(component(Directions.cross(s, direction)));
        direction = Directions.mix(1, direction, -2 * along, normal);
        Vector3D p = Directions.cross(s, direction);
        real = Directions.mix(perpendicular.getReal(), s, parallel.getReal(), p);
        imaginary = Directions.mix(perpendicular.getImaginary(), s, parallel.getImaginary(), p);
    }

    /** The share of the field that a vertically polarised antenna takes. */
    Complex received() {
        return component(vertical(direction));
    }

    private Complex component(Vector3D axis) {
        return new Complex(Directions.dot(real, axis), Directions.dot(imaginary, axis));
    }

    private static Complex fresnel(Complex incident, Complex root) {
        return incident.subtract(root).divide(incident.add(root));
    }

    /** θ̂, the unit vector in which the zenith angle grows. */
    private static Vector3D vertical(Vector3D k) {
        double level = Math.sqrt(k.getX() * k.getX() + k.getY() * k.getY());
        return level < 1e-12
                ? Vector3D.PLUS_I
                : new Vector3D(k.getX() * k.getZ() / level, k.getY() * k.getZ() / level, -level);
    }
}
