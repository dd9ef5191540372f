"""The texts that the tests of the pictures share."""

TEACHER = "Our algebra teacher was asked to interview her."
FIVE_WORDS = "She saw men with telescopes."
FORTY_WORDS = (
    "The committee, which had met twice in the spring, decided that the proposal to close the old library should not "
    "be accepted after the mayor explained the destruction of the records to the people of the town and the county."
)
TWO_QUESTIONS = "The guard watched the man with the camera on the roof."
MARKUP = """She typed <script>document.title="x"</script> & <img src=x onerror='alert(1)'> ]]> --> </svg>."""
WIDE_WORDS = f"The 東京都庁 site at https://example.org/{'very-long/' * 30} names Ångström and {'W' * 90}."
TOO_LONG = "very " * 501
