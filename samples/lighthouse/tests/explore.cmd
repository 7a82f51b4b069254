Explores as far as the cellar, with a wrong turn and an undo. It meets none of the three bugs.
>take the lantern
>north
>read logbook
>east
>down
>light lantern
>inventory
>drop lantern
>undo
>up
