## Words

yes = Oui
no = Non
in-file = { $file } : { $cause }
row-numbered = Ligne { $number }
place-block = { $code }, champ { $block }
branch-named = Bloc { $name }
adapted-title = { $title }, adapté pour { $agency }
withheld = [retiré]
someone = Quelqu’un
blank-value = (vide)
labelled = { $label } : { $value }

## Findings

finding-about = { $subject } : { $advice }
required = Remplissez « { $label } ».
required-row = Ajoutez au moins une ligne à « { $label } ».
required-signature = Inscrivez le nom sous « { $label } ».
advised = « { $label } » est vide. Remplissez ce champ si possible.
invalid = « { $typed } » ne convient pas à « { $label } ». { $advice }
missing-form = Le plan n’a pas de { $code } ({ $title }). Commencez ce formulaire.
missing-form-no-division = Le plan n’a pas de { $code } ({ $title }). Ajoutez d’abord une division ou un groupe.
division-without-assignment = { $division } n’a pas de { $code }. Commencez ce formulaire, ou retirez la division ou le groupe.
missing-glyph = « { $label } » contient des caractères impossibles à imprimer : { $characters }. Remplacez-les.
form-without-schema = Le formulaire { $code } est inconnu ici. Ses valeurs sont conservées, mais il ne peut être ni affiché ni imprimé.
changed-since-signing = Le formulaire a changé depuis la signature de « { $label } ». Faites-le signer de nouveau.
kept-forms-refused = Les formulaires propres à l’incident ne peuvent pas être chargés; les formulaires standard les remplacent. { $cause }
missing-form-left-out = Le { $code } ({ $title }) est exclu du plan. Remettez-le dans le plan.
span-of-control = { $who } dirige { $count } éléments, alors que le maximum est de { $most }. Ajoutez un palier : un service, un groupe ou une équipe d’intervention.
not-reviewed = « { $label } » provient d’une période précédente. Mettez ce texte à jour ou confirmez qu’il est toujours valable.
conflict = Deux copies ne s’entendent pas sur « { $label } » : { $versions }. Faites un choix.
conflict-version = « { $value } » ({ $by })
conflict-removed = Cet élément a été retiré dans une copie ({ $removed }) et modifié dans une autre ({ $edited }). Rétablissez-le ou laissez-le retiré.
revision-twice = Deux copies ont chacune approuvé une révision { $number } : { $one } et { $other }. Les deux sont conservées. Approuvez une nouvelle révision pour établir le plan en vigueur.
fix-include = Remettre dans le plan
fix-start = Commencer
checked-in-twice = La ressource « { $name } » est enregistrée deux fois. S’il s’agit de la même, réunissez les deux fiches.
fix-join = Les réunir
fix-restore = Rétablir
fix-stay-removed = Laisser retiré
fix-keep = Garder « { $value } »
fix-create = Créer
fix-confirm = Toujours valable
finding-unknown = La période n’a pas de constat « { $id } ». « icsdesk check » en donne la liste.
finding-is-error = On ne peut pas prendre acte d’une erreur. Corrigez-la.
fix-unknown = Ce constat n’a pas de correctif numéro { $number }.
finding-acknowledged = pris en compte

## How to write a value

expect-integer = Inscrivez un nombre entier, comme 12.
expect-decimal = Inscrivez un nombre, comme 12,5 ou 1200.
expect-at-least = Inscrivez { $min } ou plus.
expect-at-most = Inscrivez { $max } ou moins.
expect-yes-no = Répondez oui ou non.
expect-choice = Choisissez parmi : { $choices }.
expect-date = Inscrivez une date, comme 2026-05-02.
expect-unambiguous-date = Le jour et le mois pourraient être inversés. Commencez par l’année, comme dans 2026-05-02.
expect-time = Inscrivez une heure sur 24 heures, comme 0600 ou 14 h 30.
expect-date-time = Inscrivez une date et une heure, comme 2026-05-02 14:30.
expect-existing-time = Cette heure n’existe pas, car on avance l’heure cette nuit-là. Inscrivez une heure d’avant ou d’après le changement.
expect-time-zone = Choisissez un fuseau horaire, comme America/Toronto.
expect-phone = Inscrivez le numéro complet avec l’indicatif régional, comme 418-555-0100.
expect-frequency = Inscrivez une fréquence en MHz, comme 154.0700.
expect-latitude = Inscrivez des degrés de -90 à 90, comme 48.45 ou 48°27.0′ N.
expect-longitude = Inscrivez des degrés de -180 à 180, comme -68.53 ou 68°31.8′ O.
expect-record = { $records ->
    [resources] Ce nom ne désigne pas une ressource précise. Choisissez-en une dans la liste, ou ajoutez-la.
    [channels] Ce nom ne désigne pas un canal précis. Choisissez-en un dans la liste, ou ajoutez-le.
    [divisions] Ce nom ne désigne pas une division ou un groupe précis. Choisissez dans la liste, ou faites l’ajout.
   *[other] Ce nom ne désigne pas une personne précise. Choisissez-en une dans la liste, ou ajoutez-la.
    }
expect-strokes = Donnez des points de 0 à 1000, comme dans « 10,20 30,40;50,60 70,80 ».

## On paper

continued = (suite)
draft-stamp = ÉBAUCHE
form-page = Page { $page } de { $count }
plan-page = PAI, page { $page } de { $count }
plan-title = Plan d’action en cas d’incident, période { $number }
plan-cover = Page couverture
plan-contents = Table des matières
approved-note = Révision { $number } approuvée par { $name }, { $at } · { $fingerprint }
approved-on-paper-note = Révision { $number } signée sur papier par { $name }, { $at } · { $fingerprint }
draft-note = Ébauche de la révision { $number }
copy-stamp = COPIE
exercise-stamp = EXERCICE
go-kit = Formulaires vierges
whole-incident = Incident entier
period-from-to = La période du { $from } au { $to }
period-numbered = Période { $number }
record-title = Dossier de l’incident
tile-label = { $name } · rangée { $row } sur { $rows }, colonne { $column } sur { $columns }
tile-map = { $title } : assemblage de { $count } feuilles
tile-how = Imprimez en taille réelle. Coupez le bord gauche et le bord supérieur de chaque feuille aux repères, posez-la sur ses voisines jusqu’à leurs repères, puis collez.

## Files

file-missing = Ce fichier n’existe pas.
folder-missing = Le dossier { $folder } n’existe pas.
file-exists = Ce fichier existe déjà et n’a pas été modifié. Choisissez un autre nom.
file-is-folder = Il s’agit d’un dossier, et non d’un fichier.
file-forbidden = Accès refusé : le fichier ou son dossier est en lecture seule ou protégé.
disk-full = Le disque est plein. Libérez de l’espace, puis réessayez.
file-busy = Un autre programme occupe le fichier. Réessayez dans un instant.
file-moved = Le fichier a été déplacé ou supprimé pendant qu’il était ouvert.
file-failed = Impossible de lire ou d’écrire le fichier ({ $detail }).
file-damaged = Le fichier d’incident est endommagé ({ $detail }).
file-not-an-incident = Ce n’est pas un fichier d’incident d’ICS Desk.
file-newer = Ce fichier est au format { $format }, d’une version plus récente d’ICS Desk; celle-ci lit le format { $known }. Mettez ICS Desk à jour pour l’ouvrir.
output-is-incident = Il s’agit d’un fichier d’incident, qui serait détruit. Choisissez un autre nom.
text-damaged = Le fichier n’est pas du texte { $encoding } valide. Enregistrez-le de nouveau en UTF-8.
text-assumed-1252 = Le fichier n’est pas en UTF-8 et a été lu en Windows-1252. Vérifiez les accents.
file-too-large = Le fichier dépasse la limite de { $most } Mo.
picture-unreadable = L’image est endommagée ({ $detail }).
picture-cut-short = L’image est tronquée.
picture-format = Ce n’est ni une image PNG ni une image JPEG.
picture-too-large = L’image a trop de pixels ({ $width } × { $height }).
picture-missing = L’incident ne contient pas l’image { $name }. Ajoutez-la de nouveau.
attachment-format = Ce fichier n’est ni un PDF, ni un PNG, ni un JPEG; il n’a pas été joint.
attachment-damaged = Ce fichier est endommagé ({ $detail }); il n’a pas été joint.
attachment-locked = Ce PDF est protégé par un mot de passe; il n’a pas été joint. Enregistrez-en une copie sans protection.
attachment-no-pages = Ce PDF n’a aucune page.
attachment-page-damaged = La page { $page } de ce PDF est endommagée.
attachment-missing = Le fichier de la pièce jointe « { $name } » est absent ou endommagé. Retirez-la et joignez-la de nouveau.
damaged-with-backup = { $cause } Sa plus récente sauvegarde saine est { $backup }; « icsdesk recover » la copie dans un nouveau fichier.
backup-none = Cet ordinateur n’a aucune sauvegarde saine de ce fichier.
backup-failed = L’incident est enregistré, mais sa sauvegarde a échoué. { $cause }
merge-other-incident = Il s’agit d’une copie d’un autre incident (« { $name } »). Rien n’a été fusionné.
merged-nothing = Rien de nouveau dans cette copie.
merged-from = { $author } : { $count ->
    [one] une modification
   *[other] { $count } modifications
    } ({ $places })
merged-conflicts = { $count ->
    [one] Un conflit attend une décision.
   *[other] { $count } conflits attendent une décision.
    }
history-removed = (retiré)
history-restored = (rétabli)
history-opaque = (image, dessin ou fichier)
history-columns = Heure|Auteur|Période|Formulaire ou liste|Champ|Valeur
history-unknown = L’historique n’a pas d’entrée « { $id } » à rétablir. « icsdesk history » en donne la liste.

## Incident JSON

json-empty = Le fichier est vide, alors qu’il devrait contenir du JSON.
json-cut-short = Le JSON s’interrompt à la ligne { $line }, colonne { $column }.
json-malformed = Le JSON est mal formé à la ligne { $line }, colonne { $column } ({ $detail }).
json-key-twice = La clé « { $key } » figure deux fois dans un même objet JSON, vers la ligne { $line }. N’en gardez qu’une.
json-not-an-incident = Ce JSON n’est pas un incident : il faut un objet avec « format » et « incident ».
json-format = Le format est { $format }, mais ce programme lit « { $known } ».
json-shape = { $pointer } doit être { $expected ->
    [object] un objet.
    [list] une liste.
   *[other] une seule valeur.
    }
json-uid = { $pointer } vaut « { $uid } », mais un uid ne contient que des lettres, des chiffres, « - » et « _ ».
json-form-code = Il manque à { $pointer } un code de formulaire sous « form », comme « 204 ».
json-history = Il faut à { $pointer } « before_period » (le numéro d’une période après la première) et « values » (des champs qui peuvent changer d’une période à l’autre).
json-row-unknown = { $pointer } n’est pas une ligne de ce tableau.
json-unknown-key = { $count ->
    [one] La clé inconnue « { $key } », à { $pointer }, est conservée mais ne s’imprimera pas.
   *[other] La clé inconnue « { $key } », à { $pointer }, est conservée ({ $count } endroits en tout) mais ne s’imprimera pas.
    }
json-file-damaged = L’entrée { $name } de « files » n’est pas le Base64 d’un fichier ayant cette empreinte SHA-256.

## Commands

form-unknown = Il n’y a pas de formulaire « { $code } ». Les formulaires sont : { $codes }.
form-absent = Cette période n’a pas de { $code }.
period-none = L’incident n’a pas encore de période opérationnelle.
period-unknown = Il n’y a pas de période { $number }. L’incident en compte { $count }.
pointer-syntax = Un pointeur commence par « / », comme dans /incident/name.
pointer-no-key = Il n’y a pas de clé « { $key } » à modifier ici. Les clés sont : { $keys }.
pointer-no-item = « { $step } » n’est ni un indice ni un uid de cette liste de { $count }. Les indices partent de 0, et « - » ajoute un élément.
pointer-not-a-value = Il s’agit d’une liste ou d’un groupe. Désignez une valeur à l’intérieur.
pointer-not-a-row = Ce n’est ni une ligne, ni un formulaire, ni une période : il n’y a rien à retirer. Pour vider une valeur, donnez-lui un texte vide.
pointer-too-deep = « { $key } » est une valeur simple, sans rien à l’intérieur.
edit-gone = Ce champ, cette ligne ou ce formulaire n’est plus dans l’incident.
record-in-use = Impossible de retirer { $name } : le { $code } de la période { $number } en fait mention.
kept-invalid = La valeur est conservée telle quelle. { $advice }
incident-not-open = Aucun incident n’est ouvert.
incident-needs-name = Donnez un nom à l’incident.
command-unknown = La fenêtre a demandé une action que ce programme ne connaît pas ({ $detail }).
pdf-failed = Impossible de produire le PDF ({ $detail }).
check-summary = Erreurs : { $errors }. Avertissements : { $warnings }.
severity-error = erreur
severity-warning = avertissement
plan-has-errors = { $count ->
    [one] L’ébauche a été produite malgré une erreur. « icsdesk check » la décrit.
   *[other] L’ébauche a été produite malgré { $count } erreurs. « icsdesk check » les énumère.
    }
printed-missing-glyph = Certains caractères n’ont pas de police et s’impriment comme �. « icsdesk check » indique où.
sign-not-a-signature = Il ne s’agit pas d’un bloc de signature.
sign-needs-name = Inscrivez d’abord le nom du signataire.
action-waits = « { $action } » n’est pas possible pour l’instant. Il manque { $missing }.
action-refused = « { $action } » n’est pas possible pour l’instant. { $help }
action-too-many = Cela ajouterait plus de { $most } lignes. Vérifiez les quantités.
action-unknown = Le { $code } n’a pas d’action « { $key } ». { $count ->
    [0] Il n’en a aucune ici.
   *[other] Ses actions sont : { $keys }
    }
form-ambiguous = Cette période a plusieurs { $code }. Donnez l’uid de l’un d’eux : { $uids }.
paper-unknown = Il n’y a pas de papier « { $paper } ». Les formats sont { $papers }, ou le vôtre, par exemple 900x600mm ou 30x20in.
spread-refused = Ce champ ne peut pas être appliqué à d’autres formulaires.
no-like-shift = Aucune période antérieure ne commence vers la même heure que la prochaine.
next-needs-times = La dernière période doit avoir un début et une fin ultérieure avant qu’une autre puisse la suivre.
released-dropped = { $name } a été libérée et n’est pas reportée dans { $place }.
period-started = La période { $number } va du { $from } au { $to } et reprend la période { $source }.
period-started-first = La période { $number } va du { $from } au { $to }.
part-unknown = Le plan n’a pas de partie « { $part } ». Ses parties sont : { $parts }.
plan-empty = Toutes les parties du plan sont exclues. Il n’y a rien à imprimer.
division-unknown = La période n’a pas de division ou de groupe « { $name } ». Elle compte : { $names }.
form-not-public = Le { $code } est entièrement confidentiel et n’a pas de copie publique.
copies-out-of-range = Demandez de 1 à { $most } exemplaires d’un formulaire.
cancelled = Annulé. Rien n’a été écrit.
printing-unavailable = Cet ordinateur n’a pas de service d’impression que ICS Desk peut joindre.
printing-refused = Le service d’impression a refusé la tâche : { $detail }
printing-failed = Rien n’a été imprimé. { $cause } Le PDF est conservé dans { $path }.
wall-failed = L’affichage mural n’a pas pu s’ouvrir : { $detail }
viewer-failed = Le PDF est enregistré, mais cet ordinateur n’a aucun programme pour l’ouvrir.

## Broken schemas and templates

schema-broken = À { $place } : { $cause }
schema-syntax = Syntaxe incorrecte ({ $detail }).
schema-code = Un code ne contient que des lettres, des chiffres, « - » et « _ ».
schema-code-taken = Le code { $code } est déjà celui de { $other }.
schema-key = « { $key } » ne peut pas servir de clé. Une clé commence par une minuscule, continue par des lettres, des chiffres ou « _ », et n’est aucun de ces mots : { $reserved }.
schema-key-unknown = Rien ne s’appelle « { $key } » à cet endroit, ou son type ne convient pas.
schema-twice = « { $name } » sert deux fois.
schema-language-missing = Il faut le français et l’anglais.
schema-property-missing = Cette propriété est nécessaire, mais elle est absente ou vide.
schema-property-misplaced = Cette propriété ne va pas avec le type du champ ou avec ses autres propriétés.
schema-path-unknown = Dans le chemin « { $path } », rien ne s’appelle « { $key } ».
schema-choice-unknown = « { $value } » ne fait pas partie des choix.
schema-needs-numbers = Il faut des nombres, ou deux dates ou heures du même type.
schema-needs-date-time = Il faut un champ de type date_time.
schema-needs-one-value = Le chemin doit mener à une seule valeur, et non à une liste ou à un groupe.
schema-needs-division = Un formulaire par division a besoin d’une référence à « divisions ».
schema-bare = Un tableau « bare » a exactement une colonne enregistrée.
schema-adds = « each » doit être une liste entière de fiches, comme $organization.
schema-circular = La valeur de ce champ dépend d’elle-même.
template-broken = Un modèle est défectueux : { $detail }
markup-syntax = Le modèle ne produit pas du XML bien formé ({ $detail }), dans : { $line }
markup-broken = À { $place } : { $cause }
markup-misplaced = Cet élément est inconnu, ou n’est pas à sa place.
markup-stray-text = Le texte doit être ici dans un élément <box>.
markup-attribute-unknown = Il n’y a pas d’attribut « { $attribute } » ici.
markup-attribute-value = « { $attribute } » doit valoir : { $expected }.
markup-columns = La ligne doit remplir exactement les { $count } colonnes du tableau.
markup-too-deep = Les éléments sont trop imbriqués.
markup-title-too-long = Le titre occupe presque toute la page.
own-forms-refused = Vos propres formulaires et modèles ont été écartés. { $cause }
schema-destination = Donnez soit « form », soit « table ».
adapt-essential = Le champ { $number } est essentiel, et une adaptation doit le garder.
adapt-letter = « { $number } » doit être le numéro d’un champ du formulaire suivi d’une majuscule, comme 2A. Les autres champs vont dans une annexe.
adapt-annex-number = Une annexe continue la numérotation du formulaire : il faut ici { $expected }.
schema-endless = Un formulaire de cet incident exige trop de calculs; il a été interrompu.
template-too-large = Ce modèle prend trop de mémoire; il a été arrêté.
template-no-worker = Le programme n’a pas pu lancer le processus qui exécute vos modèles ({ $detail }). Fermez-le, puis rouvrez-le.
template-endless = Ce modèle prend trop de temps; il a été interrompu.

## Changes between plans

since-revision = Changements depuis la révision { $revision } de la période { $period }
since-period = Changements depuis la période { $period }, qui n’a pas été approuvée
changes-none = Il n’y a pas de plan antérieur auquel comparer celui-ci.
nothing-changed = Rien n’a changé.
change-order = Les parties du plan ou leur ordre ont changé
change-form-added = Ajout : { $form }
change-form-removed = Retrait : { $form }
change-moved = { $name } passe de { $from } à { $to }
change-assigned = { $name } : nouvelle affectation à { $to }
change-unassigned = { $name } quitte { $from }
change-rows-order = L’ordre de « { $label } » a changé
change-row-added = Ajout à « { $label } » : { $row }
change-row-removed = Retrait de « { $label } » : { $row }
change-replaced = « { $label } » a changé
change-frequency = La fréquence de { $name } a changé ({ $label }) : { $was } → { $is }
change-text = « { $label } » se lit maintenant : { $is }
change-filled = « { $label } » est maintenant { $is }
change-emptied = « { $label } » a été vidé (c’était { $was })
change-value = « { $label } » passe de « { $was } » à « { $is } »

## Approval

approved = La révision { $number } est approuvée. Empreinte : { $fingerprint }
cosigned = La révision { $number } est cosignée. Empreinte : { $fingerprint }
approval-refused = Le plan n’a pas été approuvé. Corrigez ces erreurs ou donnez un motif avec --override.
override-needs-reason = Donnez le motif de l’approbation malgré les erreurs.
already-signed = { $name } a déjà signé cette révision.
revision-none = Cette période n’a pas encore de révision approuvée.
revision-unknown = « { $revision } » ne désigne pas une et une seule révision de cette période. Ses révisions sont : { $revisions }.
revision-damaged = Cette révision n’est plus telle qu’elle a été approuvée. Vérifiez l’incident et intégrez une copie saine.
revision-outdated = Il s’agit de la révision { $number }. Le plan a changé depuis son approbation; --draft produit son état de travail.
period-approved = On ne peut pas retirer une période dont le plan est approuvé.
passphrase-needed = La phrase de passe du signataire est requise. En ligne de commande, ICSDESK_PASSPHRASE la fournit.
passphrase-new = La première signature crée la clé du signataire, qui exige une phrase de passe. En ligne de commande, ICSDESK_PASSPHRASE la fournit.
passphrase-wrong = Ce n’est pas la phrase de passe de { $name }. Rien n’a été signé.
passphrase-prompt = Phrase de passe de { $name } :
passphrase-again = La même, pour créer la clé :
passphrase-differs = Les deux phrases de passe diffèrent. Rien n’a été signé.
key-damaged = Cette clé de signature est endommagée. Déplacez-la pour en créer une autre, ou signez sur papier.
verify-file-sound = Le fichier et son historique sont intacts.
verify-history = Ce que le fichier affiche pour « { $doc } » ne correspond pas à son historique.
verify-revision = Période { $period }, révision { $revision } ({ $fingerprint }) : { $verdict }
verify-intact = intacte. Signée par { $signers }.
verify-by-key = { $name } (clé { $key })
verify-on-paper = { $name } (sur papier)
verify-missing = Période { $period } : il manque une révision dans la suite.
verify-record = ALTÉRÉE. Sa fiche ne correspond pas à son empreinte.
verify-pdf = ALTÉRÉE. Son PDF est modifié ou absent.
verify-values = ALTÉRÉE. Ses valeurs ou ses schémas sont modifiés ou absents.
verify-attachment = ALTÉRÉE. La pièce jointe « { $title } » est modifiée ou absente.
verify-signature = ALTÉRÉE. La signature de { $name } n’est pas valide.


## Agency packs

pack-unknown = Il n’y a pas de référentiel « { $name } ». Choisissez parmi : { $choices }.
pack-call-unknown = Il n’y a pas d’appel « { $name } ». Choisissez parmi : { $choices }.
pack-call-not-on-card = { $group } : aucune fiche ne prévoit { $name }. Choisissez parmi : { $choices }.
pack-station-unknown = Il n’y a pas de caserne « { $name } ». Choisissez parmi : { $choices }.
pack-station-needed = La fiche dépend de la caserne. Choisissez parmi : { $choices }.
pack-risk-unknown = Il n’y a pas de catégorie de risque « { $name } ». Choisissez parmi : { $choices }.
pack-risk-needed = La fiche de { $name } dépend de la catégorie de risque. Choisissez parmi : { $choices }.
pack-zone = « { $name } » n’est pas un code de zone. Sa forme est { $layout }, où R est la catégorie de risque et S une caserne.
pack-no-zones = Le référentiel { $pack } n’a pas de codes de zone.
pack-no-run-cards = Le référentiel { $pack } n’a pas de fiches d’acheminement.
pack-no-command = Le référentiel { $pack } n’a pas de procédure de commandement.
pack-no-status = Aucun code du message n’implique un statut.
pack-someone-else = Le code concerne un service externe : aucun statut ne change.
pack-not-stated = Le code est une question, une négation ou une prévision : aucun statut ne change.
pack-unit-unclear = On ne sait pas quelle unité désigne « { $name } » : aucun statut ne change.
pack-unit-ambiguous = « { $name } » peut désigner plusieurs unités ({ $choices }) : aucun statut ne change.
pack-units-left-out = Unités absentes des ressources et laissées de côté : { $names }.
pack-available-full = Disponible pour tout appel
pack-available-partial = Disponible seulement pour { $priorities }
pack-available-none = Non disponible
pack-and = et
pack-or = ou
pack-on-request = Au besoin : { $line }
pack-target = Délai visé : { $target }
pack-when-overdue = En cas de retard : { $action }
pack-source = Source : { $title }, { $publisher }. Date : { $date }.
pack-range = Le dernier numéro ne peut pas être inférieur au premier.
pack-steps = Seule la disponibilité partielle a des étapes. Elles commencent à 0 minute et se suivent dans le temps.
pack-say = La phrase doit contenir { $mark } à la place de la réponse, dans les deux langues.

## Logs, the board and command

log-needs-message = Une ligne doit avoir un message.
log-time-unreadable = « { $time } » n’est pas une heure. Écrivez 14:05 ou 2026-05-02 14:05.
not-a-log = Le { $code } n’est pas un journal.
log-unknown = Cette période n’a pas de journal radio nommé « { $name } ».{ $count ->
    [0] {""}
   *[other] {" "}Ses journaux sont : { $names }.
    }
log-has-no-pack = Ce journal n’indique pas de codes radio; aucun statut n’a donc changé.
log-proposed = Proposé, mais non appliqué sans --apply : { $change }
log-details = { $code } exige : { $details }
log-due = { $priority } : échéance à { $time }
check-in-needs-id = Commencez la ligne par l’identificateur de la ressource.
checked-in = { $name } : arrivée enregistrée.
checked-in-already = { $name } : arrivée déjà enregistrée ({ $at }).
resource-unknown = L’incident n’a pas de ressource « { $name } », ou en a plusieurs.
status-unknown = Il n’y a pas de statut « { $status } ». Les statuts sont : { $statuses }.
release-through-form = Une ressource se libère à partir de son 221.
card-is-priority = « { $call } » est une priorité médicale, qui ne demande aucune unité.
unit-awaited = Unité attendue { $number } (série { $series })
units-ordered = { $count ->
    [0] Aucune autre unité n’a dû être demandée.
    [one] Une unité est demandée au 201.
   *[other] { $count } unités sont demandées au 201.
    }
size-up-unknown = L’évaluation initiale n’a pas d’élément « { $key } ». Ses éléments sont : { $keys }.
transfer-not-on-scene = { $name } n’est pas sur les lieux et ne peut donc pas prendre le commandement. Enregistrez d’abord son arrivée.
transfer-other-posts = { $name } figure encore sous : { $posts }. Nommez-y sa relève.
team-within-team = { $name } ne peut pas être à la fois une équipe et membre d’une équipe.
team-is-member = { $name } est membre d’une équipe et ne peut donc pas avoir de membres.
team-is-single = { $name } est une ressource unique. Donnez un nouvel identificateur à l’équipe, ou changez d’abord « Formation » dans les détails de { $name }.
transfer-later-periods = L’organisation de la période { $periods } nomme encore { $name } au commandement.
transfer-unknown-heading = Le breffage n’a pas de rubrique « { $key } ». Ses rubriques sont : { $keys }.
log-superseded = { $name } garde son statut, qui a changé après cette ligne.
transfer-same = { $name } exerce déjà le commandement.
transfer-from-whom = Précisez qui cède le commandement. Les commandants sont : { $names }.
transfer-needs-briefing = Le breffage doit porter sur « { $heading } ».
library-none = Les lignes de ce tableau ne se conservent pas dans la bibliothèque.
library-unknown = La bibliothèque n’a pas de « { $name } » pour ce tableau.
library-damaged = La bibliothèque est endommagée ({ $detail }) et n’a pas été modifiée.


## Exchange

import-empty = Il n’y a rien à importer : le contenu est vide.
import-unknown-format = Ce n’est ni un tableau, ni une liste CHIRP, ni un formulaire flmsg ou Winlink.
import-old-workbook = Ce fichier Excel est ancien ou protégé par un mot de passe. Enregistrez-le en XLSX ou en CSV, sans mot de passe.
import-is-json = Un incident en JSON crée un nouveau fichier d’incident et ne peut pas être ajouté à celui-ci.
import-damaged = Le fichier est endommagé ou incomplet ({ $detail }).
import-flmsg-damaged = Le champ flmsg de la ligne { $line } est endommagé ou n’a pas la longueur annoncée. Redemandez le fichier.
import-open-quote = Le guillemet ouvert à la ligne { $line } n’est jamais fermé.
import-too-many-rows = Le fichier dépasse la limite de { $most } lignes.
import-too-many-cells = Le fichier dépasse la limite de { $most } cellules.
import-unpacks-too-large = Une fois décompressé, le classeur dépasse la limite de { $most } Mo.
import-too-deep = Le XML dépasse la limite de { $most } niveaux d’imbrication.
import-other-form = Le formulaire « { $name } » ne peut pas être importé. Seuls les 205, 213, 214 et 309 peuvent l’être.
import-not-that-form = Le fichier contient un { $code }, et non un { $asked }.
import-needs-form = Indiquez à quel formulaire le tableau est destiné, avec --as et l’un de ces codes : { $codes }.
import-no-sheet = Il n’y a pas de feuille « { $sheet } » qui contienne des données.
import-no-heading = Aucune colonne n’a l’en-tête « { $heading } ». Les en-têtes sont : { $headings }.
import-no-key = Une colonne ne peut pas être associée à « { $key } ». Les clés sont : { $keys }.
import-needs-column = Aucune colonne n’est associée à « { $column } » ({ $key }). Choisissez-en une parmi : { $headings }.
import-no-rows = Aucune ligne sous les en-têtes ne peut être importée. { $reasons }
import-date-order = La date « { $value } » est ambiguë. Commence-t-elle par le jour ou par le mois?
import-answer-date-order = { $cause } Répondez avec --date-order dmy ou --date-order mdy.
import-answer-match = { $cause } Utilisez --match "En-tête=clé".
import-json-takes-no-options = Un incident en JSON s’importe en entier, sans --period ni les options des tableurs.
export-json-takes-no-period = Un incident s’exporte en entier en JSON. L’option --period accompagne --form.
import-summary = { $code } : ajouts : { $added }; mises à jour : { $updated }; lignes ignorées : { $skipped }.
import-skipped = Lignes ignorées ({ $count }) : { $reason } Lignes : { $rows }.
import-on-row = Ligne { $row } : { $note }
import-more-notes = Autres remarques semblables : { $count }.
import-columns-left = Colonnes non importées : { $columns }.
import-other-sheet = La feuille « { $sheet } » n’est pas importée.
import-no-place = Le formulaire n’a pas de champ pour { $key } : « { $value } ».
import-width-unknown = La largeur « { $value } » n’est ni N ni W et n’est pas importée.
import-kept-as-typed = { $field } : la valeur « { $value } » est conservée telle quelle. { $why }
import-read-as = La valeur « { $value } » est lue comme « { $choice } ».
import-replaces = { $field } : « { $new } » remplace « { $old } ».
import-differs = { $field } : le fichier indique « { $theirs } ». L’incident conserve « { $ours } ».
import-same-name = Le nom « { $name } » figure sur plusieurs lignes aux valeurs différentes. Chacune est conservée.
skip-already-there = Déjà dans l’incident.
skip-repeated = Répétition d’une ligne précédente.
skip-headings-again = Répétition des en-têtes.
skip-not-a-row = Titre de section, total ou note.
skip-lacks = Rien sous « { $column } ».
skip-too-many-cells = Plus de cellules que d’en-têtes : il manque peut-être des guillemets autour d’une valeur.
skip-unreadable = La valeur sous « { $column } » est illisible.
export-form = Formulaire
export-fields = Champs
export-nothing = Il n’y a aucun { $code } à exporter dans cette période.
export-wrong-format = Ce format ne convient pas à { $code }. Ses formats sont : { $formats }.
export-no-table = Il n’y a pas de tableau « { $key } ». Les tableaux sont : { $keys }.
export-other-table = Un fichier CSV ne contient qu’un tableau : « { $title } » ({ $key }) n’y est pas. Le format XLSX les contient tous.
export-not-carried = Ce format n’a pas de place pour le champ « { $field } », qui est omis.
export-split = Les lignes ne tiennent pas sur un seul formulaire et sont réparties en { $count } fichiers.
export-no-frequency = Le canal « { $name } » est omis : une fréquence est absente ou illisible.
export-tone-unknown = Le canal « { $name } » est écrit sans « { $value } », qui n’est pas une tonalité connue de CHIRP.
export-flmsg-key = flmsg prendrait « { $key } » pour l’un de ses repères : une espace y est donc ajoutée.
export-control-characters = Les caractères de contrôle sont remplacés par des espaces dans « { $value } ».
