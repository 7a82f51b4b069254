Wins the game, with a wrong turn in the dark and an undo on the way.
>take the lantern
>north
>read logbook
>east
>down
>light lantern
>take brass key
>get oil
>inventory
>drop key
>undo
>up
>unlock door
>e
>up
>light beacon
>fill beacon
>light beacon
