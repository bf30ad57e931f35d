package org.envalira.http.form;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a page whose form starts from the draft that its reader has left there. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface KeepsDraft {
    /** What follows the page's path, if the form is posted to another. */
    String value() default "";
}
