# Renames the usual captures to the ones that Helix's themes colour.
s/@boolean/@constant.builtin.boolean/g
s/@markup\.link/@markup.link.url/g
s/@module/@namespace/g
s/@number/@constant.numeric/g
s/@property/@variable.other.member/g
