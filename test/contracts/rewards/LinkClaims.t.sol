// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "solady/src/utils/ECDSA.sol";
import {CardCollection} from "../../../contracts/CardCollection.sol";
import {DropKind} from "../../../contracts/drops/DropTypes.sol";
import {ICardDrops} from "../../../contracts/interfaces/ICardDrops.sol";
import {ALICE, BOB, CAROL} from "../collection/support/Fixture.sol";
import {vm} from "../support/Vm.sol";
import {DropsFixture} from "./support/DropsFixture.sol";
import {Lists, Scope} from "./support/Lists.sol";

/// @notice Given a drop whose links have the keys 1, 2 and 3.
contract LinkClaimsTest is DropsFixture {
    using Lists for Scope;

    address[] private _keys = [vm.addr(1), vm.addr(2), vm.addr(3)];
    bytes private _forAlice;

    function setUp() public override {
        super.setUp();
        _create(_terms(DropKind.Links), _keys);
        _forAlice = _scope(0).sign(1, ALICE);
    }

    function test_TheCardGoesToTheSignedRecipientWhoeverSends() public {
        _submit(0, 1, ALICE, _forAlice, "");
        _assertCard(0, ALICE, "Founder", 1);
        vm.assertTrue(drops.isLinkUsed(address(collection), 0, _keys[0]));
        vm.assertFalse(drops.isLinkUsed(address(collection), 0, _keys[1]));
    }

    function test_AnOnlookerCannotPutThemselvesIn() public {
        _expectUselessFor(0, CAROL);
    }

    function test_ALinkServesOnceWhateverItSigns() public {
        _submit(0, 1, ALICE, _forAlice, "");
        bytes memory used = abi.encodeWithSelector(ICardDrops.LinkAlreadyUsed.selector, _keys[0]);
        _submit(0, 1, ALICE, _forAlice, used);
        _submit(0, 1, BOB, _scope(0).sign(1, BOB), used);
    }

    function test_TheWalletLimitGoesByTheRecipient() public {
        _submit(0, 1, ALICE, _forAlice, "");
        _submit(0, 2, ALICE, _scope(0).sign(2, ALICE), "");
        bytes memory limit = abi.encodeWithSelector(ICardDrops.WalletLimitExceeded.selector, ALICE, 0);
        _submit(0, 3, ALICE, _scope(0).sign(3, ALICE), limit);
        _submit(0, 3, BOB, _scope(0).sign(3, BOB), "");
    }

    function test_RefusesAKeyThatIsNotOnTheListAndWhatIsNoSignature() public {
        bytes memory notListed = abi.encodeWithSelector(ICardDrops.NotOnList.selector, vm.addr(4));
        _submit(0, 1, ALICE, _scope(0).sign(4, ALICE), notListed);
        _submit(0, 1, ALICE, new bytes(65), abi.encodeWithSelector(ECDSA.InvalidSignature.selector));
    }

    function test_ASignatureFailsOnAnotherDropWithTheSameKeys() public {
        _expectUselessFor(_create(_terms(DropKind.Links), _keys), ALICE);
    }

    function test_ASignatureFailsOnAnotherCollectionWithTheSameKeys() public {
        collection = CardCollection(factory.createCollection("Other", "O"));
        collection.setMinter(address(drops), true);
        _expectUselessFor(_create(_terms(DropKind.Links), _keys), ALICE);
    }

    function test_ASignatureFailsOnAnotherDeploymentWithTheSameKeys() public {
        drops = ICardDrops(_deploy("CardDrops.sol:CardDrops", ""));
        collection.setMinter(address(drops), true);
        _expectUselessFor(_create(_terms(DropKind.Links), _keys), ALICE);
    }

    function test_ASignatureFailsOnAnotherChainWithTheSameKeys() public {
        _forAlice = _scope(1).sign(1, ALICE);
        vm.chainId(8217);
        _expectUselessFor(_create(_terms(DropKind.Links), _keys), ALICE);
    }

    /// @dev The signature fails where a fresh one by the same key works, so nothing else is to blame.
    function _expectUselessFor(uint256 dropId, address recipient) private {
        bytes32[] memory proof = _scope(dropId).proof(_keys, 0);
        vm.expectPartialRevert(ICardDrops.NotOnList.selector);
        drops.claimWithLink(address(collection), dropId, recipient, _forAlice, proof, _free());

        _submit(dropId, 1, recipient, _scope(dropId).sign(1, recipient), "");
        vm.assertEq(collection.balanceOf(recipient), 1);
    }

    /// @dev Carol sends it, with the proof for `key`. It must fail with `refusal`, if one is given.
    function _submit(
        uint256 dropId,
        uint256 key,
        address recipient,
        bytes memory signature,
        bytes memory refusal
    ) private {
        bytes32[] memory proof = _scope(dropId).proof(_keys, key - 1);
        if (refusal.length > 0) vm.expectRevert(refusal);
        vm.prank(CAROL);
        drops.claimWithLink(address(collection), dropId, recipient, signature, proof, _free());
    }
}
