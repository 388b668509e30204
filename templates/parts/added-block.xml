{# A sub-block that an adaptation adds, put after the block whose number it shares. #}
{{<generic_block part={blocks[index]} />}}
